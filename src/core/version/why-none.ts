import { counted } from '../text/printable.js';
import { nearMisses } from './cautions.js';
import type { SetAside } from './changes.js';
import type { Decision } from './decision.js';
import { kindOf } from './explain.js';
import { channelOf } from './tag-format.js';

const MOST_KINDS = 4;

const SET_ASIDE: Readonly<Record<SetAside['why'], string>> = {
  cancelled: 'undone by a revert',
  ignored: 'left out by "ignore"',
  hidden: 'left out by a label',
  release: 'release commit',
  uncounted: 'no changeset',
};

/** One line on why none of these packages is due. */
export function whyNoRelease(decisions: readonly Decision[]): string {
  return `No release is due: ${reasonOf(decisions)}.`;
}

function reasonOf(decisions: readonly Decision[]): string {
  const changes = decisions.flatMap((decision) => decision.changes);
  const setAside = decisions.flatMap((decision) => decision.setAside);
  const starts = new Set(
    decisions.map(
      ({ base, preReleases, branch }) =>
        (preReleases.find((tag) => branch.channel && channelOf(tag) === branch.channel) ?? base)?.name,
    ),
  );
  const [start] = starts;
  const since = starts.size > 1 ? "since the packages' last releases" : start ? `since ${start}` : 'so far';
  // The commits since the base have gone out in a pre-release.
  if (decisions.some(({ preReleases }) => preReleases.some(({ name }) => starts.has(name)))) {
    return `no commit ${since} raises the version`;
  }

  const count = new Set([...changes, ...setAside].map(({ commit }) => commit.hash)).size;
  const [only] = decisions.length === 1 ? decisions : [];
  const subject = only?.package.name ?? (decisions.length > 1 ? 'a package' : undefined);
  if (count === 0) return subject ? `no commit ${since} changes ${subject}` : `there are no commits ${since}`;
  const kinds = [...new Set([...changes.map(kindOf), ...setAside.map(({ why }) => SET_ASIDE[why])])];
  const listed = [...kinds.slice(0, MOST_KINDS), ...(kinds.length > MOST_KINDS ? ['…'] : [])].join(', ');
  const [slip] = nearMisses(changes);
  const verdict = `${count === 1 ? 'does' : 'do'} not raise the version`;
  return `the ${counted(count, 'commit')} ${since} (${listed}) ${verdict}${slip ? `; ${slip.replace(/\.$/, '')}` : ''}`;
}
