import { coreOf, isAbove } from '../version/arithmetic.js';
import type { Survey } from '../version/survey.js';
import { isStable } from '../version/tag-format.js';
import { Ancestry } from './ancestry.js';
import type { Graph } from './graph.js';

/**
 * Leaves out the changes that went out in a release below `core` whose tag HEAD does not reach. Under GitFlow that is
 * every release, as seen from develop: the tag is on main's merge, and only the release branch is merged back.
 */
export function withoutShipped(survey: Survey, graph: Graph, core: string): Survey {
  const unreached = new Set(survey.passedOver.map(({ tag }) => tag));
  const releases = survey.tags.filter(
    (tag) => unreached.has(tag.name) && isStable(tag) && isAbove(core, coreOf(tag.version)),
  );
  if (releases.length === 0) return survey;
  const names = new Set(releases.map(({ name }) => name));
  const isShipped = new Ancestry(graph).reachedFromAny(
    graph.tags.flatMap(({ name, commit }) => (names.has(name) ? commit : [])),
  );
  const shipped = new Set(graph.commits.filter(isShipped).map(({ hash }) => hash));
  const gone = survey.unreleased.filter(({ hash }) => shipped.has(hash));
  const parents = new Set(gone.flatMap((commit) => commit.parents));
  const tips = gone.filter(({ hash }) => !parents.has(hash)).map(({ hash }) => ({ commit: hash }));
  if (tips.length === 0) return survey;
  return {
    ...survey,
    ...survey.weighSince(...tips),
    shipped: releases[0],
    preReleases: survey.preReleases.filter(({ commit }) => !shipped.has(commit)),
    weighSince: (...tags) => survey.weighSince(...tags, ...tips),
  };
}
