import { type Block, DEFINITION, type Example } from './blocks.js';
import { DATE } from './dates.js';
import { headingLike } from './heading.js';
import { type Particulars, retell, shapeOf } from './particulars.js';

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

export const NO_CHANGES = /bump only|only.{0,20}bump|version bump|\bno\b.{0,30}\bchanges|synchroni[sz]e/i;
// Words alone, such as "This is a security release", may be untrue of the next one.
const STANDING = /https?:\/\/|^<.*>$|0000-00-00|^\P{L}+$/u;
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

function hasNotes({ blocks }: Example): boolean {
  return blocks.some(({ kind }) => kind === 'entry');
}
