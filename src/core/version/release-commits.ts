import { releaseCommitMatcher } from './release-message.js';

const VERSION = /^(?:\S+[-@/])?v?\d+\.\d+(?:\.\d\S*)?$/;
const HOUSEKEEPING = /^(chore|build|ci|docs|release|bump|version)(?:\(([^)]*)\))?: /;
/** Emoji, and what forges, CI systems and Maven put in brackets. */
const DECORATION = /\([#!]\d+\)|\[[\w -]{1,30}\]|:\w+:|\p{Extended_Pictographic}\uFE0F?|[,.!](?= |$)/gu;
const ACTS = /^(?:releas(?:e[ds]?|ing)|publish(?:ed|ing)?|versions?)$/;
const FILLERS =
  /^(?:prepare[ds]?|preparing|bump(?:ed)?|cut|tag|new|for|from|to|the|packages?|monorepo|main|master|→|->|-)$/;
/** What a squashed pull request lists, or an author adds, and a tool does not. */
const CHANGE = /^[*-]? ?(?:feat|fix|perf)(?:\([^)\n]*\))?!?: |^BREAKING[ -]CHANGE: |^Release-As: |\+semver:/im;

/** Tells an earlier release's commit, whichever tool or person made it. It must never call for another release. */
export function anyReleaseCommitMatcher(configured: string | undefined): (message: string) => boolean {
  const isOwn = releaseCommitMatcher(configured);
  return (message) => isOwn(message) || (announcesRelease(message) && !CHANGE.test(message));
}

/** Whether a header says that something is released, and nothing else: `chore(main): release jar 1.2.0 (#7)`. */
function announcesRelease(message: string): boolean {
  const end = message.indexOf('\n');
  const header = (end < 0 ? message : message.slice(0, end)).toLowerCase();
  if (header.length > 200 || !/releas|publish|version|\d\.\d/.test(header)) return false;
  const [lead = '', type = '', scope = ''] = HOUSEKEEPING.exec(header) ?? [];
  if (scope.startsWith('deps')) return false;
  const words = header.slice(lead.length).replace(DECORATION, ' ').split(' ').filter(Boolean);
  const [acts, versions] = [ACTS, VERSION].map((kind) => words.filter((word) => kind.test(word)));
  const others = words.filter((word) => !ACTS.test(word) && !VERSION.test(word) && !FILLERS.test(word));
  const isRelease = [type, scope].includes('release') || words.some((word) => /^(?:releas|publish)/.test(word));
  // "release jar 1.2.0" may name its package. "bump jar to 1.2.0" is about a dependency.
  if (others.length > 0)
    return (
      others.length === 1 &&
      isRelease &&
      words.at(-2) === others[0] &&
      VERSION.test(words.at(-1) ?? '') &&
      !others[0]?.endsWith(':')
    );
  if (versions?.length) return isRelease || versions.every((word) => /^v?\d/.test(word));
  return acts?.length !== 0 && (isRelease || words.includes('packages') || lead !== '');
}
