import type { Config } from '../settings/config.js';
import { literalPattern } from '../text/version-pattern.js';
import { type Change, compileChangeRules, weighCommits } from '../version/changes.js';
import type { Commit } from '../version/history.js';
import { type TagFormat, versionOfTag } from '../version/tag-format.js';
import { ruleFor } from './branch-rule.js';
import type { Graph } from './graph.js';
import type { Request, Rules } from './rules.js';
import { parseVersion } from './version.js';

/** Reads the tags that `release` makes. */
export function readOwnTags(formats: readonly TagFormat[]): Rules['readTag'] {
  return (name) => {
    const version = formats.reduce<string | undefined>(
      (found, format) => found ?? versionOfTag(format, name)?.version,
      undefined,
    );
    return version === undefined ? undefined : parseVersion(version, 'strict');
  };
}

/** Where no branch has a usual name for main, those that our `branches` setting names for stable releases are main. */
export function withOwnMain(rules: Rules, config: Config, graph: Graph): Rules {
  const keyOf = (name: string): string => ruleFor(rules, name).key;
  const names = config.branches.flatMap(({ match, pre, range }) =>
    pre || range || keyOf(match) !== 'unknown' ? [] : match,
  );
  if (names.length === 0 || graph.branches.some(({ name }) => keyOf(name) === 'main')) return rules;
  const branches = rules.branches.map((rule) => {
    if (rule.key !== 'main' || !rule.pattern) return rule;
    return {
      ...rule,
      pattern: new RegExp(`${rule.pattern.source}|^(?:${names.map(literalPattern).join('|')})$`, 'iu'),
    };
  });
  return { ...rules, branches };
}

/** Lets the unreleased commits bump as they do with no workflow, in place of GitVersion's patterns. */
export function withOwnBumps(rules: Rules, config: Config, unreleased: readonly Commit[]): Rules {
  const changeRules = compileChangeRules(config);
  // Where every commit is a release, a revert cannot take one back.
  const isMainline = rules.strategies.includes('mainline') || rules.root.mode === 'mainline';
  const batches = isMainline ? unreleased.map((commit) => [commit]) : [unreleased];
  const changes = batches.flatMap((commits) => weighCommits(commits, changeRules).changes);
  const requests = new Map(changes.map((change) => [change.commit.hash, requestOf(change, config.bump)]));
  return { ...rules, requestOf: ({ hash }) => requests.get(hash) };
}

function requestOf({ bump, source }: Change, { belowOne }: Config['bump']): Request | undefined {
  if (source === 'marker') return bump;
  if (bump === 'major') return belowOne?.major === 'major' ? 'major' : 'breaking';
  if (bump === 'minor' && belowOne?.minor === 'patch') return 'feature';
  return bump === 'none' ? undefined : bump;
}
