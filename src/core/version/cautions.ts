import { findSlips, USUAL_TYPES } from '../message/slips.js';
import { shortHash } from '../text/printable.js';
import type { Change } from './changes.js';
import type { Decision } from './decision.js';
import { channelOf } from './tag-format.js';

/** A sentence on each footer and correction that was ignored. They hold whether or not a release is due. */
export function passedOverWarnings(decisions: readonly Decision[]): string[] {
  const sentences = decisions.flatMap(({ unmet = [], warnings = [] }) => [
    ...warnings,
    ...unmet.map(
      ({ commit, written, why }) => `"Release-As: ${written.slice(0, 40)}" in ${shortHash(commit)} is ignored: ${why}.`,
    ),
  ]);
  return [...new Set(sentences)];
}

/** A sentence on each way in which the next version is lower than its commits or earlier tags would lead one to expect. */
export function cautions({ next, changes, preReleases: [highest] }: Decision): string[] {
  if (!next) return [];
  // Only a GitVersion.yml's patterns can give a declared break less than a major.
  const unseen =
    next.bump === 'major' ? [] : changes.filter(({ message, bump }) => message.breaks.length > 0 && bump !== 'major');
  return [
    ...unseen.map(
      ({ commit, message }) =>
        `${shortHash(commit.hash)} "${message.title.slice(0, 100)}" declares a breaking change, but major-version-bump-message does not match it. For a major, use --as major.`,
    ),
    ...(highest && highest.version.compare(next.version) > 0
      ? [
          `${next.version} sorts below ${highest.name}, which came before it. To stay on that channel, use --pre ${channelOf(highest)}.`,
        ]
      : []),
  ];
}

/** A sentence on each commit that got past the hooks with a typo, and so may not bump as its author meant. */
export function nearMisses(changes: readonly Change[]): string[] {
  return changes.flatMap(({ commit, message, source, match = '' }) => {
    if (source === 'changeset') return [];
    // A type that was given a bump is meant as it is spelt.
    const slips = findSlips(message, source === 'type' ? [...USUAL_TYPES, match] : USUAL_TYPES);
    const slip = slips.find(({ rule }) => rule !== 'release-as');
    return slip ? [`likely typo in ${shortHash(commit.hash)} "${message.title.slice(0, 100)}": ${slip.message}`] : [];
  });
}
