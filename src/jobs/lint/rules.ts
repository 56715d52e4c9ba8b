import { resolve } from 'node:path';
import type { BumpRule, BumpRules } from '../../core/message/bump.js';
import { compileBumpRules } from '../../core/message/bump-rules.js';
import type { Config } from '../../core/settings/config.js';
import { type Corrector, correctorOf } from '../../core/version/corrections.js';
import type { Commit } from '../../core/version/history.js';
import { type ConfigFile, findConfigFile, readConfigFile } from '../../io/config/commitlint/find.js';
import { type CommitlintConfig, loadCommitlintConfig } from '../../io/config/commitlint/load.js';
import { type LoadedConfig, loadConfig } from '../../io/config/load.js';
import type { Project } from '../../project/open.js';
import { loadWorkflow } from '../../project/workflow/load.js';
import { createEngine, type Engine } from './engine.js';
import { type RuleSummary, summariseRules } from './summary.js';

/** All that decides whether a message complies. */
export interface Rules extends RuleSummary {
  readonly style: Config['style'];
  /** Whether `style` is written in the configuration. If not, commitlint's rules say whether a type is required. */
  readonly isStyleSet: boolean;
  readonly commitlint: CommitlintConfig;
  readonly engine: Engine;
  readonly bump: BumpRules;
  /** Whether `bump.patterns` are those of a GitVersion.yml. Then a marker counts only where one of them matches it. */
  readonly followsGitVersion: boolean;
  /** The `lint.allowWip` setting. */
  readonly allowsWip: boolean;
  /** The `corrections` setting. */
  readonly correct: Corrector;
  /** The wording of release commits, where `lint.exempt` spares them. */
  readonly exemptWording?: string;
  /** The `lint.exempt` setting. */
  readonly isExempt: (commit: Pick<Commit, 'hash' | 'author' | 'time'>) => boolean;
}

export interface RuleSource {
  /** Where the search for a commitlint configuration starts. By default, the repository's root. */
  readonly cwd?: string;
  /** A commitlint configuration to use, from `cwd`. */
  readonly file?: string;
}

export async function loadRules(project: Project, source: RuleSource = {}): Promise<Rules> {
  const file = await chooseConfigFile(source.cwd ?? project.repository.root, source.file);
  return compileRules(project, file, (await loadWorkflow(project))?.bumpPatterns);
}

/** The rules in a folder that is in no repository. */
export async function loadFolderRules(cwd: string, file?: string): Promise<Rules> {
  return compileRules(await loadConfig(cwd), await chooseConfigFile(cwd, file));
}

export async function compileRules(
  { config, source }: LoadedConfig,
  file: ConfigFile | undefined,
  gitVersionPatterns?: readonly BumpRule[],
): Promise<Rules> {
  const commitlint = withBumpTypes(await loadCommitlintConfig(file), config);
  const bump = compileBumpRules(config.bump);
  return {
    ...summariseRules(commitlint),
    style: config.style,
    isStyleSet: Object.hasOwn(source?.settings ?? {}, 'style'),
    commitlint,
    engine: createEngine(commitlint),
    bump: { ...bump, patterns: gitVersionPatterns ?? bump.patterns },
    followsGitVersion: gitVersionPatterns !== undefined,
    allowsWip: config.lint.allowWip,
    correct: correctorOf(config.corrections),
    exemptWording: config.lint.exempt.releases ? config.release.message : undefined,
    isExempt: exemptedBy(config.lint.exempt),
  };
}

async function chooseConfigFile(cwd: string, file?: string): Promise<ConfigFile | undefined> {
  return file === undefined ? findConfigFile(cwd) : readConfigFile(resolve(cwd, file), cwd);
}

function exemptedBy({ commits, authors, before }: Config['lint']['exempt']): Rules['isExempt'] {
  const earliest = before ? Date.parse(before) / 1000 : Number.NEGATIVE_INFINITY;
  const people = new Set(authors.map((author) => author.toLowerCase()));
  return ({ hash, author, time }) =>
    time < earliest ||
    people.has(author.name.toLowerCase()) ||
    people.has(author.email.toLowerCase()) ||
    commits.some((prefix) => hash.startsWith(prefix.toLowerCase()));
}

/** A type that is given a bump can be used, without a commitlint configuration just to say so. */
function withBumpTypes(commitlint: CommitlintConfig, { bump }: Config): CommitlintConfig {
  if (commitlint.file !== undefined) return commitlint;
  const usual = commitlint.rules['type-enum']?.[2] as string[];
  const types = new Set([...usual, ...Object.keys(bump.types).map((type) => type.toLowerCase())]);
  return { ...commitlint, rules: { ...commitlint.rules, 'type-enum': [2, 'always', [...types]] } };
}
