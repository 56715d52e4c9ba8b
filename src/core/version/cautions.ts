import { shortHash } from '../text/printable.js';
import type { Decision } from './decision.js';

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
          `${next.version} sorts below ${highest.name}, which came before it. To stay on that channel, use --pre ${highest.version.prerelease[0]}.`,
        ]
      : []),
  ];
}
