import { type Block, DEFINITION, type Example } from './blocks.js';
import { DATE, WEEKDAY } from './dates.js';
import { type Particulars, retell, shapeOf } from './particulars.js';
import { ADORNMENT } from './rst.js';

/** Some lines to write, and how many empty ones go before them. */
export interface Passage {
  readonly gap: number;
  readonly text: string;
}

/** All of a section but its notes. */
export interface Frame {
  readonly heading: string;
  /** The lines that each section has above its notes, such as a link to the comparison. */
  readonly lead: readonly Passage[];
  readonly tail: readonly Passage[];
  /** What the file says of a release that has no changes of its own. */
  readonly noChanges?: Passage;
}

const NO_CHANGES = /bump only|only.{0,20}bump|version bump|\bno\b.{0,30}\bchanges|synchroni[sz]e/i;
// Words alone, such as "This is a security release", may be untrue of the next one.
const STANDING = /https?:\/\/|^<.*>$|0000-00-00|^\P{L}+$/u;
const LINK = /\[([^[\]]*)\]\(https?:[^()]*\)|`([^`<]*?) <https?:[^<>]*>`_+/g;
const KIND_OF_RELEASE = /^\W*(?:hot ?fix|bug ?fix|patch|minor|major|security|maintenance)\b/i;
const RECENT = 5;

/** `examples` are the file's sections, newest first. */
export function frameLike(examples: readonly [Example, ...Example[]], release: Particulars): Frame {
  const dates = examples.flatMap(({ heading }) => heading.match(DATE) ?? []);
  const retold = (example: Example, blocks: readonly Block[]): Passage[] =>
    blocks.flatMap(({ lines, gap }) => {
      const text = retell(lines.join('\n'), example.version, release, dates);
      return text === undefined ? [] : [{ gap, text }];
    });
  const model = examples.slice(0, RECENT).find(hasNotes) ?? examples[0];
  const others = examples.slice(0, RECENT).filter((example) => example !== model);
  const isStanding = ({ kind, lines: [line = ''] }: Block): boolean => {
    const shape = shapeOf(line, model.version);
    if (kind !== 'prose' || DEFINITION.test(line) || NO_CHANGES.test(line) || !STANDING.test(shape)) return false;
    if (/^\W*(?:[\w ]{0,30}\W*)?(?:v?0\.{2,3}v?0\W*)?(?:https?:\S*\/compare\/\S*|0000-00-00)\W*$/.test(shape))
      return true;
    return others.some(({ blocks, version }) => blocks.some(({ lines }) => shapeOf(lines[0] ?? '', version) === shape));
  };
  const first = model.blocks.findIndex(({ kind }) => kind !== 'prose');
  const last = model.blocks.findLastIndex(({ kind }) => kind !== 'prose');
  const saysNoChanges = ({ blocks }: Example): number =>
    blocks.findIndex(({ kind, lines }) => kind === 'prose' && NO_CHANGES.test(lines[0] ?? ''));
  const quiet = examples.find((example) => !hasNotes(example) && saysNoChanges(example) >= 0);
  const split = first >= 0 ? first : saysNoChanges(model) >= 0 ? saysNoChanges(model) : model.blocks.length;
  return {
    heading: headingLike(examples, release, dates),
    lead: retold(model, model.blocks.slice(0, split).filter(isStanding)),
    tail: retold(model, model.blocks.slice(Math.max(last + 1, split)).filter(isStanding)),
    noChanges: quiet && retold(quiet, quiet.blocks.slice(saysNoChanges(quiet)).slice(0, 1))[0],
  };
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

function hasNotes({ blocks }: Example): boolean {
  return blocks.some(({ kind }) => kind === 'entry');
}

function headingLike(examples: readonly [Example, ...Example[]], release: Particulars, dates: string[]): string {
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

/** A release's own name, as in `2.0.0 "Otter"`, or a remark such as `[YANKED]`, does not pass to the next. */
function withoutOwnWords({ heading, version = '' }: Example, examples: readonly Example[]): string {
  const words = (text: string): string[] =>
    text
      .replace(DATE, '')
      .replace(WEEKDAY, '')
      .replace(/https?:[^\s)>]*|<[^<>]*>|\d[\w.-]*/g, '')
      .match(/\p{L}+/gu) ?? [];
  const others = examples.slice(0, RECENT).filter((example) => example.heading !== heading);
  const usual = new Set(others.flatMap((example) => words(example.heading)));
  const start = heading.lastIndexOf(`${version}`) + version.length;
  const parts =
    /\s*[-–—:,]? *(?:"[^"\n]*"|“[^”\n]*”|\[[^\]\n]*\](?!\()|(?<!\])\([^()\n]*\)|(?<=\s)\p{L}[\p{L} ,'!&]*(?=$|\s))/gmu;
  const isOwn = (part: string): boolean => words(part).some((word) => !usual.has(word)) && !/^ *\p{L}+ \d/u.test(part);
  const dates = [...heading.slice(start).matchAll(DATE)];
  const rest = heading.slice(start).replace(parts, (part, at: number) => {
    const touchesDate = dates.some(({ 0: date, index }) => index < at + part.length && at < index + date.length);
    return isOwn(part) && !touchesDate ? '' : part;
  });
  return heading.slice(0, start) + rest;
}
