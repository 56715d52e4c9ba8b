import { firstLine } from '../text/splice.js';

/** The messages that Git, a forge or `npm version` writes. */
export type Generated = 'merge' | 'revert' | 'autosquash' | 'version';

// Git quotes each name, and lists several as "branches 'a', 'b' and 'c'" or "branch 'a', tag 'b'".
const MERGED = "(?:(?:remote(?:-tracking)? )?branch(?:es)?|tags?|commits?) '";

const WORDINGS: readonly (readonly [Generated, RegExp])[] = [
  ['merge', new RegExp(`^Merge ${MERGED}.+'(?: of \\S+)?(?: \\(early part\\))?(?: into \\S+)?(?: \\(#\\d+\\))?$`)],
  ['merge', /^Merge (?:[a-z+]+:\/\/|\w+@|[\w-]+\.[\w.-]+:|\.{0,2}\/)\S+(?: into \S+)?$/],
  ['merge', /^Merge pull request #?\d+ (?:in \S+ )?from \S+(?: (?:in)?to \S+)?$/],
  ['merge', /^Merge pull request '.*' \(#\d+\) from \S+ into \S+$/],
  ['merge', /^Merge [\da-f]{40,64} into [\da-f]{40,64}$/],
  ['merge', /^Merged in \S+ \(pull request #\d+\)$/],
  ['merge', /^Merged (?:branch )?\S+ into \S+$/],
  ['merge', /^(?:Merged PR |Pull request #)\d+: /],
  // Bitbucket's cascading merges, GitHub's deployments, Gerrit, and `git subtree`.
  ['merge', /^Automatic merge(?: (?:from|of) \S+ (?:->|(?:in)?to) \S+)?$/],
  ['merge', /^Auto-merged \S+ into \S+(?: on deployment\.?)?$/],
  [
    'merge',
    /^Merge (?:".*"|changes? (?:I[\da-f]+(?:, ?I[\da-f]+)*(?:, ?\.\.\.)?|from topics? ["'].*["']))(?: into \S+)?$/,
  ],
  ['merge', /^Squashed '.+' (?:content from commit [\da-f]+|changes from [\da-f]+\.\.[\da-f]+)$/],
  ['merge', /^(?:Add '.+' from|Split '.+' into) commit '[\da-f]{40,64}'$/],
  ['revert', /^(?:Revert|Reapply) ".*"(?: \([#!]\d+\))?$/],
  ['autosquash', /^(?:fixup|squash|amend)! /],
  ['version', /^v?\d+\.\d+\.\d+(?:-[\w.-]+)?(?:\+[\w.-]+)?$/],
];

/** Tells by the header's exact wording, so that prose such as "Merge the two readers" is not mistaken for it. */
export function generatedKind(header: string): Generated | undefined {
  // Most headers start with a type, and no wording does.
  if (/^[a-z]+[(:]/.test(header)) return undefined;
  return WORDINGS.find(([, wording]) => wording.test(header))?.[0];
}

const TITLE_IN_HEADER = [/^(?:Merged PR |Pull request #)\d+: (.+)$/, /^Merge pull request '(.*)' \(#\d+\) from /];
const TITLE_IN_BODY = /^(?:Merge pull request |Merged in |Merge branch '[^']*' into ')/;

/** The pull request's title inside a forge's merge message. */
export function wrappedTitle(lines: readonly string[]): string | undefined {
  const [header = ''] = lines;
  const inHeader = TITLE_IN_HEADER.map((wording) => wording.exec(header)?.[1]).find(Boolean);
  if (inHeader || !TITLE_IN_BODY.test(header)) return inHeader;
  const title = lines.find((line, index) => index > 0 && line.trim() !== '');
  return title?.startsWith('See merge request ') ? undefined : title?.trim();
}

const MERGED_BRANCH = [
  /^Merge pull request #?\d+ (?:in \S+ )?from (?:refs\/heads\/)?(?<branch>\S+) (?:in)?to \S+$/,
  /^Merge pull request #\d+ from [^/\s]+\/(?<branch>\S+)$/,
  /^Merge pull request '.*' \(#\d+\) from (?:[^\s:]+:)?(?<branch>\S+) into \S+$/,
  /^Merge remote-tracking branch '(?:refs\/remotes\/)?[^/']+\/(?<branch>[^']+)'/,
  /^Merge branch '(?<branch>[^']+)'/,
  /^Merged in (?<branch>\S+) \(pull request #\d+\)$/,
  /^Merged PR \d+: Merge (?<branch>\S+) (?:in)?to \S+$/,
  /^Merged (?<branch>\S+) into \S+$/,
];
// Bitbucket Data Center names the branches on a later line.
const MERGED_BRANCH_IN_BODY = /^Merge in \S+ from (?<branch>\S+) to \S+$/m;

/** The branch that a message says was merged. Each of `custom` has a group named `branch`, and is tried first. */
export function mergedBranch(header: string, text: string, custom: readonly RegExp[]): string | undefined {
  const inText = (wording: RegExp): string | undefined => wording.exec(text)?.groups?.branch;
  const inHeader = (wording: RegExp): string | undefined => wording.exec(header)?.groups?.branch;
  return [...custom.map(inText), ...MERGED_BRANCH.map(inHeader), inText(MERGED_BRANCH_IN_BODY)].find(Boolean);
}

/** A squash adds its pull request's number to the subject, and a backport adds another. */
export const REQUEST_NUMBERS = /(?: \((?:pull request )?[#!]\d{1,10}\)){1,5}$/;

const REQUEST_IN_HEADER =
  /^(?:Merge pull request #?|Merged PR |Pull request #)(\d+)|[#!](\d+)\)(?: from \S+ into \S+)?$/;
const REQUEST_IN_BODY = /^See merge request \S*!(\d+)$/m;

/** The number of the pull request that a squash or a merge came from. */
export function requestNumberOf(message: string): string | undefined {
  const header = firstLine(message).trimEnd();
  const [, first, second] = REQUEST_IN_HEADER.exec(header) ?? REQUEST_IN_BODY.exec(message) ?? [];
  return first ?? second;
}
