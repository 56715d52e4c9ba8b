import type { BumpRules } from '../../core/message/bump.js';
import { isHigher } from '../../core/message/level.js';
import type { Message } from '../../core/message/parse.js';
import type { Slip } from '../../core/message/slip.js';
import type { Finding } from './problem.js';

/** The rules that tagwright adds. Each is an error unless the commitlint configuration sets its level. */
export const OWN_RULES = ['header-format', 'semver-marker', 'semver-conflict', 'breaking-footer', 'release-as'];

export function slipFinding({ rule, message, start, end, replacement, certain }: Slip): Finding {
  const repair = replacement && ({ start, end, text: replacement, kind: certain ? 'spelling' : 'guess' } as const);
  return { name: rule, message, span: { start, end }, repair: repair || undefined };
}

export function markerConflict({ text, markers, breaks }: Message): Finding | undefined {
  const quote = ({ start, end }: Message['markers'][number]): string => `"${text.slice(start, end)}"`;
  const [first] = markers;
  const other = markers.find(({ bump }) => bump !== first?.bump);
  if (first && other) {
    const message = `${quote(other)} disagrees with ${quote(first)}`;
    return { name: 'semver-conflict', message, span: other, advice: 'Keep one of the markers.' };
  }
  if (!first || breaks.length === 0 || !isHigher('major', first.bump)) return undefined;
  const message = `${quote(first)} cannot lower the break that this message declares`;
  return { name: 'semver-conflict', message, span: first, advice: 'Remove the marker, or the break.' };
}

export function unreadMarker(
  { text, markers: [marker] }: Message,
  { followsGitVersion, bump }: { readonly followsGitVersion: boolean; readonly bump: BumpRules },
): Finding | undefined {
  if (!marker || !followsGitVersion || bump.patterns.some(({ test }) => test(text))) return undefined;
  const message =
    "none of the GitVersion configuration's patterns matches this marker, so it would not bump the version";
  const advice = `Write what one of these matches: ${bump.patterns.map(({ written }) => written).join('  ')}`;
  return { name: 'semver-marker', message, span: marker, advice };
}

export function emptyScope({ header, conventional }: Message): Finding | undefined {
  if (conventional?.scope === undefined || conventional.scope.trim() !== '') return undefined;
  const span = { start: header.indexOf('('), end: header.indexOf(')') + 1 };
  return { name: 'header-format', message: 'the scope is empty', span, repair: { ...span, text: '', kind: 'tidy' } };
}
