import { firstLine } from '../text/splice.js';
import { releaseCommitMatcher } from './release-message.js';

const VERSION = /^(?:\S+[-@/])?v?\d+\.\d+(?:\.\d\S*)?$/;
const HOUSEKEEPING = /^(chore|build|ci|release|bump|version)(?:\(([^)]*)\))?: /;
/** Emoji, and what forges, CI systems and Maven put in brackets. */
const DECORATION =
  /\([#!]\d+\)|\[[\w -]{1,30}\]|:\w+:|[\u2600-\u2bff\u{1f000}-\u{1faff}]\uFE0F?|(?:[,.!]|(?<=version):)(?= |$)/gu;
const RELEASE = /^(?:releas|publish)/;
const VOCABULARY =
  /^(?:releas(?:e[ds]?|ing)|publish(?:ed|ing)?|versions?|prepare[ds]?|preparing|bump(?:ed)?|cut|tag|new|for|from|to|the|packages?|monorepo|main|master|→|->|-)$/;
/** What a squashed pull request lists, or an author adds, and a tool does not. */
const CHANGE = /^[*-]? ?(?:feat|fix|perf)(?:\([^)\n]*\))?!?: |^BREAKING[ -]CHANGE: |^Release-As: |\+semver:/im;

/** Tells an earlier release's commit, whichever tool or person made it. It must never call for another release. */
export function anyReleaseCommitMatcher(configured: string | undefined): (message: string) => boolean {
  const isOwn = releaseCommitMatcher(configured);
  return (message) => isOwn(message) || (announcesRelease(message) && !CHANGE.test(message));
}

/** Whether a header says that something is released, and nothing else: `chore(main): release jar 1.2.0 (#7)`. */
function announcesRelease(message: string): boolean {
  const written = firstLine(message);
  if (written.length > 200 || !/releas|publish|version|\d\.\d/i.test(written)) return false;
  const header = written.toLowerCase();
  const [lead = '', type = '', scope = ''] = HOUSEKEEPING.exec(header) ?? [];
  if (scope.startsWith('deps')) return false;
  const words = header.slice(lead.length).replace(DECORATION, ' ').split(' ').filter(Boolean);
  const versions = words.filter((word) => VERSION.test(word));
  const [name, ...more] = words.filter((word) => !VERSION.test(word) && !VOCABULARY.test(word));
  const saysRelease = [type, scope].includes('release') || words.some((word) => RELEASE.test(word));
  if (name !== undefined) {
    // "release jar 1.2.0" names its package. "bump jar to 1.2.0" is about a dependency.
    const isPackage = more.length === 0 && !name.endsWith(':') && words.at(-2) === name;
    return saysRelease && isPackage && versions.length > 0;
  }
  if (versions.length > 0) return saysRelease || versions.every((word) => /^v?\d/.test(word));
  return (
    saysRelease || (words.some((word) => word.startsWith('version')) && (lead !== '' || words.includes('packages')))
  );
}
