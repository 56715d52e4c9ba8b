import type { Example } from './blocks.js';
import { DATE, WEEKDAY } from './dates.js';
import { type Particulars, retell, shapeOf } from './particulars.js';
import { ADORNMENT } from './rst.js';

const LINK = /\[([^[\]]*)\]\(https?:[^()]*\)|`([^`<]*?) <https?:[^<>]*>`_+/g;
const KIND_OF_RELEASE = /^\W*(?:hot ?fix|bug ?fix|patch|minor|major|security|maintenance)\b/i;
const REMARK = /^(?:yanked|withdrawn|retracted|revoked|deprecated|broken)$/i;
const RECENT = 5;

/** A release's heading, like those of `examples`, which are newest first. `dates` are those in their headings. */
export function headingLike(examples: readonly [Example, ...Example[]], release: Particulars, dates: string[]): string {
  const model = modelHeading(examples, release.version);
  const own = withoutOwnWords(model, examples);
  const retold = (text: string): string | undefined => retell(text, model.version, release, dates);
  let heading = retold(own) ?? retold(own.replace(LINK, '$1$2')) ?? own;
  // A first release has nothing to be compared with, so its heading says nothing against a link.
  const linksCommits = model.blocks.some(({ lines }) => /\]\(http\S*\/commits?\//.test(lines[0] ?? ''));
  if (examples.length === 1 && linksCommits && release.compareUrl)
    heading = heading.replace(/^(#+ )(v?\d\S*)(?= \()/, (_, level, name) => `${level}[${name}](${release.compareUrl})`);
  // conventional-changelog sets a patch one level down, which a file does not show before its first patch.
  if (isPatch(release.version) && !examples.some(({ version }) => isPatch(version)))
    heading = heading.replace(/^# (?=\[\S*\(http\S* \()/m, '## ');
  // standard-version's patches stand at the level of their groups, and its other releases above.
  if (
    !isPatch(release.version) &&
    examples.every(({ version }) => isPatch(version)) &&
    model.blocks[0]?.lines[0]?.startsWith('### ')
  )
    heading = heading.replace(/^### /m, '## ');
  // A date alone would not tell a rerun, or a reader, which release this is.
  if (model.version === undefined) heading = heading.replace(/^[^<.].*/m, (line) => `${line} - ${release.version}`);
  return withAdornments(model.heading, heading);
}

/** Draws the lines under and over a title anew, where they were as long as the old title, or are too short. */
export function withAdornments(model: string, written: string): string {
  const [before, after] = [model.split('\n'), written.split('\n')];
  const at = after.length - 2;
  if (at < 0 || !ADORNMENT.test(after[at + 1] ?? '')) return written;
  const [old, width, drawn] = [widthOf(before[at]), widthOf(after[at]), after[at + 1] ?? ''];
  const length = drawn.length < old - 2 || drawn.length > Math.max(old + 2, width) ? drawn.length : width;
  const redrawn = drawn.charAt(0).repeat(Math.max(length, 3));
  return after.map((line) => (line === drawn ? redrawn : line)).join('\n');
}

function widthOf(line = ''): number {
  return [...line.replace(/[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu, '..')]
    .length;
}

/** The newest heading, or where patches are set apart from other releases, the newest of the same kind. */
function modelHeading(examples: readonly [Example, ...Example[]], version: string): Example {
  const [newest] = examples;
  const alike = examples.find((example) => isPatch(example.version) === isPatch(version));
  const wording = ({ heading, version }: Example): string =>
    shapeOf(heading, version).replace(/^#+ |<\/?small>|https?:[^\s)]*/gm, '');
  return alike && (wording(alike) === wording(newest) || KIND_OF_RELEASE.test(newest.heading)) ? alike : newest;
}

function isPatch(version = ''): boolean {
  return /^\d+\.\d+\.[1-9]/.test(version);
}

/** Only words that most headings have pass to the next: not a name, as in `2.0.0 "Otter"`, and never `[YANKED]`. */
function withoutOwnWords({ heading, version = '' }: Example, examples: readonly Example[]): string {
  const words = (text: string): string[] =>
    text
      .replace(DATE, '')
      .replace(WEEKDAY, '')
      .replace(/https?:[^\s)>]*|<[^<>]*>|\d[\w.-]*/g, '')
      .match(/\p{L}+/gu) ?? [];
  const others = examples.slice(0, RECENT).filter((example) => example.heading !== heading);
  const isUsual = (word: string): boolean =>
    !REMARK.test(word) && others.filter((example) => words(example.heading).includes(word)).length > others.length / 2;
  const start = heading.lastIndexOf(`${version}`) + version.length;
  const parts =
    /\s*[-–—:,]? *(?:"[^"\n]*"|“[^”\n]*”|\[[^\]\n]*\](?!\()|(?<!\])\([^()\n]*\)|(?<=\s)\p{L}[\p{L} ,'!&]*(?=$|\s))/gmu;
  const isOwn = (part: string): boolean => words(part).some((word) => !isUsual(word)) && !/^ *\p{L}+ \d/u.test(part);
  const dates = [...heading.slice(start).matchAll(DATE)];
  const rest = heading.slice(start).replace(parts, (part, at: number) => {
    const touchesDate = dates.some(({ 0: date, index }) => index < at + part.length && at < index + date.length);
    return isOwn(part) && !touchesDate ? '' : part;
  });
  return heading.slice(0, start) + rest;
}
