import { extname, join, posix } from 'node:path';
import { pathMatcher } from '../../core/text/glob.js';
import { counted } from '../../core/text/printable.js';
import { DATA_FILES, loadConfig, SCRIPT_FILES } from '../../io/config/load.js';
import { trackedFiles } from '../../io/git/work-tree.js';
import type { Project } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
import { loadWorkflow } from '../../project/workflow/load.js';
import { listFolder } from '../install/files.js';
import { findCommitizen } from '../install/shared/commitizen.js';
import type { Site } from '../install/site.js';
import { loadRules } from '../lint/rules.js';
import { type Finding, ok, warning } from './finding.js';

/** What Conventional Commits calls for, which GitVersion's default patterns know nothing of. */
const SAMPLES = [
  { message: 'feat!: drop a route', bump: 'major' },
  { message: 'fix: drop a route\n\nBREAKING CHANGE: it is gone', bump: 'major', shown: 'BREAKING CHANGE:' },
  { message: 'feat: add a route', bump: 'minor' },
];

const LIKE_SETTINGS = /^\.?tagwright(?:rc|\.config)?\.(?:json[c5]?|ya?ml|toml|[cm]?[jt]s)$/i;

export async function checkSettings(project: Project, { packageFolder = '.' }: Site): Promise<Finding[]> {
  const packages = (await listPackages(project)).filter(({ name }) => name !== undefined);
  const scope = packages.length > 0 ? `, for ${counted(packages.length, 'package')}` : '';
  const found = [
    ok(project.source ? `settings from ${project.source.file}${scope}` : 'default settings'),
    ...(project.source?.warnings ?? []).map((text) => warning('config-not-read', text, 'Correct the file.')),
  ];
  const nested =
    packageFolder === '.' ? undefined : (await loadConfig(join(project.repository.root, packageFolder))).source;
  if (!nested) return found;
  const problem = `The settings in ${posix.join(packageFolder, nested.file)} are not read.`;
  return [...found, warning('config-not-read', problem, "Move them to the repository's root.")];
}

/** Settings under a name that other tools would take, such as tagwright.config.json, give no error anywhere else. */
export function checkFileNames({ repository }: Site): Finding[] {
  return listFolder(repository.root)
    .filter((name) => LIKE_SETTINGS.test(name) && ![...DATA_FILES, ...SCRIPT_FILES].includes(name))
    .map((name) => {
      const ending = extname(name).toLowerCase();
      const meant = [...DATA_FILES, ...SCRIPT_FILES].find((file) => file.endsWith(ending));
      const hint = meant ? `Rename it to ${meant}.` : `Write the settings as JSON in ${DATA_FILES[0]}.`;
      return warning('config-not-read', `${name} is not read.`, hint);
    });
}

/** A path that matches nothing gives no error: its package is just never due. */
export async function checkPackagePaths(project: Project): Promise<Finding[]> {
  const written = (await listPackages(project)).flatMap(({ name, paths = [] }) =>
    paths.filter((path) => !path.startsWith('!')).map((path) => ({ name, path })),
  );
  const files = written.length > 0 ? trackedFiles(project.repository) : [];
  const hint = "Correct it, or add its files to Git. It starts at the repository's root, and letter case counts.";
  return written
    .filter(({ path }) => !files.some(pathMatcher([path])))
    .map(({ name, path }) =>
      warning('package-path-unmatched', `The path "${path}" of ${name} matches no tracked file.`, hint),
    );
}

export function checkCommitizen(site: Site): Finding[] {
  return findCommitizen(site).map(({ message, hint }) => warning('commitizen-left', message, hint));
}

export async function checkRules(project: Project): Promise<Finding[]> {
  const { commitlint } = await loadRules(project);
  return [ok(`message rules from ${commitlint.file ?? 'config-conventional'}`)];
}

export async function checkWorkflow(project: Project): Promise<Finding[]> {
  const workflow = await loadWorkflow(project);
  if (!workflow) return [];
  const { name, warnings, bumpPatterns } = workflow;
  const findings = warnings.map((text) => warning('workflow-setting', text, `Fix or remove it in ${name}.`));
  const missed = SAMPLES.filter(
    ({ message, bump }) => bumpPatterns && bumpPatterns.find(({ test }) => test(message))?.bump !== bump,
  );
  if (missed.length > 0 && project.config.style !== 'semver') {
    const forms = missed.map(({ message, bump, shown }) => `"${shown ?? message.split(' ')[0]}" as ${bump}`);
    const keys = new Set(missed.map(({ bump }) => `${bump}-version-bump-message`));
    const hint = `Set ${[...keys].join(' and ')} there, or set "style": "semver". Setting "workflow" works too, but then ${name} is no longer read, its tag-prefix included.`;
    findings.push(warning('workflow-patterns', `The patterns of ${name} do not read ${forms.join(', or ')}.`, hint));
  }
  return [ok(`versions by ${name}`), ...findings];
}
