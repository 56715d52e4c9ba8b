import { nearest } from '../text/nearest.js';
import { leadingEmoji } from './header.js';
import type { Slip } from './slip.js';

// Each part of a conventional header, with room for the ways that it is mistyped. \uff.. are the full-width forms.
const LOOSE = new RegExp(
  '^(?<type>[a-z\xc0-\ufeff][\\w\xc0-\u1fff\u3040-\ufeff]*)(?<early>[!\uff01]?)' +
    '(?:(?<gap> ?)(?<open>[(\uff08[])(?<scope>[^()\uff08\uff09[\\]:]*)(?<close>[)\uff09\\]]?))?' +
    '(?<bang> ?[!\uff01])?(?<colon>\\s?[:\uff1a;](?!:))?(?<late>!?)(?<space>\\s*)',
  'i',
);

type Parts = Readonly<Record<string, string | undefined>>;

const SLIPS: readonly (readonly [(parts: Parts) => unknown, string])[] = [
  [({ colon }) => colon?.endsWith('\uff1a'), 'the colon is a full-width character'],
  [({ colon }) => colon?.endsWith(';'), 'a semicolon stands in place of the colon'],
  [({ open, close }) => open && !close, "the scope's bracket is not closed"],
  [({ open, close }) => open && `${open}${close}` !== '()', 'the scope belongs in plain round brackets'],
  [({ early, open, late }) => (early && open) || late, 'the "!" belongs right before the colon'],
  [({ early, bang }) => `${early}${bang}`.includes('\uff01'), 'the "!" is a full-width character'],
  [({ colon }) => !colon, 'the colon is missing'],
  [({ gap }) => gap, 'a space splits the type from its scope'],
  [({ colon, bang }) => colon !== ':' || bang?.startsWith(' '), 'a space stands before the colon'],
  [({ space }) => !space?.startsWith(' '), 'the space after the colon is missing'],
];

const OTHER_NAMES = new Map([
  ['feature', 'feat'],
  ['features', 'feat'],
  ['bug', 'fix'],
  ['bugfix', 'fix'],
  ['hotfix', 'fix'],
  ['fixed', 'fix'],
  ['fixes', 'fix'],
  ['performance', 'perf'],
  ['documentation', 'docs'],
]);

/** What keeps a header that starts with one of `types` from being conventional. Prose such as "fix it" is no slip. */
export function headerSlip(header: string, types: readonly string[]): Slip | undefined {
  const indent = header.length - header.trimStart().length;
  const emoji = leadingEmoji(header.slice(indent));
  const match = LOOSE.exec(header.slice(indent + emoji.length));
  const parts: Parts = match?.groups ?? {};
  const { type = '', early, gap, scope, close, bang, colon, late } = parts;
  const end = indent + emoji.length + (match?.[0].length ?? 0);
  const hasScope = scope && close && !gap;
  const isMeant = colon?.endsWith(';') ? hasScope : colon || hasScope || early;
  if (!isMeant || end === header.length || !types.includes(type.toLowerCase())) return undefined;
  // Without a colon, what follows has to be a word of its own: "fix(a)(b): c" has no one repair.
  if (!colon && !parts.space) return undefined;

  const message = SLIPS.find(([applies]) => applies(parts))?.[1] ?? 'the header starts with white space';
  const replacement = `${emoji}${type}${scope?.trim() ? `(${scope})` : ''}${early || bang || late ? '!' : ''}: `;
  return { rule: 'header-format', message, start: 0, end, replacement, certain: true };
}

/** A type that is not one of `types`, but is close to one. */
export function typeSlip(header: string, type: string, types: readonly string[]): Slip | undefined {
  const written = type.toLowerCase();
  const meant = types.includes(written) ? undefined : meantType(written, types);
  if (!meant) return undefined;
  const start = header.indexOf(type, leadingEmoji(header).length);
  const message = `"${type}" is not a type`;
  return { rule: 'type-enum', message, start, end: start + type.length, replacement: meant, certain: false };
}

function meantType(written: string, types: readonly string[]): string | undefined {
  const other = OTHER_NAMES.get(written);
  if (other && types.includes(other)) return other;
  // Types are so short that any two are close: "wip" is two letters from "fix".
  const alike = types.filter((type) => {
    const shared = [...new Set(type)].filter((letter) => written.includes(letter)).length;
    return type[0] === written[0] && shared >= new Set(type).size - 1;
  });
  return nearest(written, alike);
}
