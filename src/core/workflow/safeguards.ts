import { Ancestry } from './ancestry.js';
import type { Graph } from './graph.js';
import type { Outcome } from './outcome.js';
import type { Rules } from './rules.js';
import { formatCore, isPreRelease } from './version.js';

/**
 * What our own commands need beyond GitVersion's answer, so that no release is lost and none is counted twice: ancestry
 * decides in place of dates, the paths of a tagged commit cannot hide its tag, and a release's own commit never bumps.
 */
export function withSafeguards(rules: Rules, { tags }: Graph, isRelease: (message: string) => boolean): Rules {
  const tagged = new Set(tags.flatMap(({ name, commit }) => (rules.readTag(name) ? [commit.hash] : [])));
  return {
    ...rules,
    past: 'ancestry',
    isReleaseCommit: ({ message }) => isRelease(message),
    requestOf: (commit) => (isRelease(commit.message) ? undefined : rules.requestOf(commit)),
    ignores: (commit) => rules.ignores(tagged.has(commit.hash) ? { ...commit, paths: undefined } : commit),
  };
}

/** Where another line of history has released the outcome's version, moves it on to the next free patch. */
export function pastShipped(outcome: Outcome, graph: Graph, { readTag }: Rules): Outcome {
  const releases = new Map(
    graph.tags.flatMap((tag) => {
      const version = readTag(tag.name);
      return version && !isPreRelease(version) ? [[formatCore(version), tag]] : [];
    }),
  );
  const shipped = outcome.tag ? undefined : releases.get(formatCore(outcome.version));
  if (!shipped || new Ancestry(graph).contains(outcome.head, shipped.commit)) return outcome;
  let { version } = outcome;
  while (releases.has(formatCore(version))) version = { ...version, patch: version.patch + 1 };
  return { ...outcome, version, shipped: shipped.name };
}
