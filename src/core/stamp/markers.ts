import { matchesOf, VERSION_IN_TEXT } from '../text/version-pattern.js';
import { partOf, type Value } from './field.js';
import type { Slot } from './kind.js';
import { core } from './spelling.js';

/** The comments by which a file tells release-please where its version is: on one line, or around several. */
interface Marking {
  readonly inline: RegExp;
  readonly start: RegExp;
  readonly end: RegExp;
  /** `scope` is the group of `inline` or `start`. */
  readonly slotIn: (line: Value, scope: string) => Slot | undefined;
}

const PARTS = ['major', 'minor', 'patch'];
const VERSION = new RegExp(`(${VERSION_IN_TEXT})`, 'dg');
const NUMBER = /(?<![A-Za-uw-z\d])(\d+)\b/dg;

const MARKINGS: readonly Marking[] = [
  {
    inline: /x-release-please-(version|major|minor|patch)/,
    start: /x-release-please-start-(version|major|minor|patch)/,
    end: /x-release-please-end/,
    slotIn(line, scope) {
      const value = firstIn(line, scope === 'version' ? VERSION : NUMBER);
      if (!value || scope === 'version') return value && { value };
      return { value, spell: (version) => core(version).split('.')[PARTS.indexOf(scope)] ?? '' };
    },
  },
  {
    // These name an artifact, which may have a version of its own.
    inline: /\{x-version-update:([^}]+)\}/,
    start: /\{x-version-update-start:([^}]+)\}/,
    end: /\{x-version-update-end\}/,
    slotIn(line) {
      const value = firstIn(line, VERSION);
      return value && { value, copy: true };
    },
  },
];

export function hasMarkers(text: string): boolean {
  return MARKINGS.some(({ inline, start }) => inline.test(text) || start.test(text));
}

/** `own`, and the other places that the text marks. */
export function withMarked(own: readonly Slot[], text: string): Slot[] {
  const marked = hasMarkers(text) ? MARKINGS.flatMap((marking) => markedIn(text, marking)) : [];
  const isNew = ({ value: { start, end } }: Slot): boolean =>
    own.every(({ value }) => value.end <= start || end <= value.start);
  return [...own, ...marked.filter(isNew)];
}

function markedIn(text: string, { inline, start, end, slotIn }: Marking): Slot[] {
  let block: string | undefined;
  return matchesOf(text, /([^\r\n]+)/dg).flatMap((line) => {
    const scope = inline.exec(line.text)?.[1] ?? block;
    block = end.test(line.text) ? undefined : (start.exec(line.text)?.[1] ?? block);
    return (scope && slotIn(line, scope)) || [];
  });
}

function firstIn(line: Value, pattern: RegExp): Value | undefined {
  const [match] = matchesOf(line.text, pattern);
  return match && partOf(line, match.start, match.text);
}
