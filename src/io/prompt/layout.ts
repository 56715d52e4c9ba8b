import stringWidth from 'string-width';
import { printable } from '../../core/text/printable.js';

/** One row on the screen: a piece of the text, and the offset where that piece starts. */
export interface Row {
  readonly start: number;
  readonly text: string;
}

const MOST_ITEMS = 12;
const ASCII = /^[ -~]*$/;
const segmenter = new Intl.Segmenter();

/** What a reader takes for single characters. */
export function graphemes(text: string): string[] {
  return ASCII.test(text) ? [...text] : Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** `text` as it is drawn. */
export function shown(text: string): string {
  return printable(text).replaceAll('\t', '  ');
}

export function widthOf(text: string): number {
  return ASCII.test(text) ? text.length : stringWidth(shown(text));
}

/** Breaks `text` into rows, after a space where there is one. Every character but the line feeds is in a row. */
export function layOut(text: string, width: number, firstWidth = width): Row[] {
  const rows: Row[] = [];
  let start = 0;
  const endRow = (piece: string): void => {
    rows.push({ start, text: piece });
    start += piece.length;
  };
  for (const line of text.split('\n')) {
    let [row, used] = ['', 0];
    for (const character of graphemes(line)) {
      while (row && used + widthOf(character) > (rows.length === 0 ? firstWidth : width)) {
        const cut = row.lastIndexOf(' ') + 1 || row.length;
        endRow(row.slice(0, cut));
        row = row.slice(cut);
        used = widthOf(row);
      }
      row += character;
      used += widthOf(character);
    }
    endRow(row);
    start += 1;
  }
  return rows;
}

export function rowOf(rows: readonly Row[], offset: number): number {
  return rows.findLastIndex(({ start }) => start <= offset);
}

/** The start of `text` that fits in `width` columns. */
export function clipped(text: string, width: number): string {
  let used = 0;
  const fits = (character: string): boolean => {
    used += widthOf(character);
    return used <= width;
  };
  return graphemes(text).filter(fits).join('');
}

/** `text` as it is drawn, with an ellipsis in place of what does not fit. */
export function shortened(text: string, width: number): string {
  if (widthOf(text) <= width) return shown(text);
  return width < 1 ? '' : `${shown(clipped(text, width - 1)).trimEnd()}…`;
}

/** The first of `size` neighbours, out of `count`, that have `focus` near their middle. */
export function windowStart(focus: number, count: number, size: number): number {
  return Math.max(0, Math.min(focus - Math.floor(size / 2), count - size));
}

/** The items of a list that fit on a screen of `rows`, each with an arrow where more lie beyond it. */
export function listWindow(count: number, selected: number, rows: number): { index: number; more: string }[] {
  const size = Math.min(count, Math.max(1, Math.min(MOST_ITEMS, rows - 8)));
  const top = windowStart(selected, count, size);
  return Array.from({ length: size }, (_, row) => ({
    index: top + row,
    more: row === 0 && top > 0 ? '↑' : row === size - 1 && top + size < count ? '↓' : ' ',
  }));
}
