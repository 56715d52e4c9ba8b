import type { Block, Example } from './blocks.js';
import type { Passage } from './frame.js';
import { type Grouping, inOrder } from './grouping.js';
import type { Groups } from './groups.js';
import { withAdornments } from './heading.js';
import type { Markup } from './markup.js';
import { meaningOf } from './titles.js';

const USUAL_ORDER = ['breaking', 'feat', 'fix', 'perf', 'revert'];

/** The groups under their titles, in the file's order and with its empty lines. */
export function layOut(groups: Groups, grouping: Grouping, markup: Markup): Passage[] {
  const { era } = grouping;
  const gap = (
    kind: Block['kind'],
    after: (above: Block | undefined, isFirst: boolean) => boolean,
  ): number | undefined => gapBefore(era, kind, after);
  const isFlat = grouping.titles.size === 0;
  const first = gap(isFlat ? 'entry' : 'title', (_, isFirst) => isFirst) ?? 1;
  const beforeTitle =
    gap('title', (above) => above?.kind === 'entry' && !above.lines.includes('')) ?? (isFlat ? 1 : Math.min(first, 2));
  const afterTitle = gap('entry', (above) => above?.kind === 'title') ?? 1;
  const between =
    gap(
      'entry',
      (above) => above?.kind === 'entry' && above.lines.length === 1 && meaningOf(above.title ?? '') !== 'breaking',
    ) ?? 0;
  return orderedTitles(groups, grouping).flatMap((title, place) => {
    const entries = groups.get(title) ?? [];
    // One item with paragraphs makes the whole list a loose one, and Prettier then wants room after that item.
    const listed = entries.map((text, index) => ({
      gap: index === 0 ? (title ? afterTitle : first) : Math.max(between, Number(entries[index - 1]?.includes('\n\n'))),
      text,
    }));
    return title
      ? [{ gap: place === 0 ? first : beforeTitle, text: titleLine(title, era, markup) }, ...listed]
      : listed;
  });
}

function gapBefore(
  era: readonly Example[],
  kind: Block['kind'],
  isAfter: (above: Block | undefined, isFirst: boolean) => boolean,
): number | undefined {
  for (const { blocks } of era) {
    const first = blocks.findIndex((block) => block.kind !== 'prose');
    const found = blocks.find((block, index) => block.kind === kind && isAfter(blocks[index - 1], index === first));
    if (found) return found.gap;
  }
  return undefined;
}

function orderedTitles(groups: Groups, { sequences, vocabulary }: Grouping): string[] {
  const usual = [...(vocabulary?.titles.keys() ?? [])];
  const order = [...new Set([...(usual.includes('breaking') ? [] : ['breaking']), ...usual, ...USUAL_ORDER])];
  const place = (title: string): number => {
    const meaning = meaningOf(title);
    if (title === '') return -1;
    return meaning === 'contributors'
      ? order.length + 1
      : order.includes(meaning)
        ? order.indexOf(meaning)
        : order.length;
  };
  return inOrder(
    [...groups.keys()].sort((a, b) => place(a) - place(b)),
    sequences,
  );
}

/** The file's own line for a title that it has had, or else its newest title's with these words. */
function titleLine(title: string, era: readonly Example[], markup: Markup): string {
  const blocks = era.flatMap((example) =>
    example.blocks.filter((block, index) => block.kind === 'title' && example.blocks[index + 1]?.kind === 'entry'),
  );
  const model = blocks.find((block) => block.title === title) ?? blocks[0];
  const lines = model?.lines.filter((line) => line !== '' && !/^(?:<a |\.\. _)/.test(line)).join('\n');
  if (!model?.title || !lines) return markup.name === 'rst' ? `**${markup.escape(title)}**` : `### ${title}`;
  if (model.title === title) return lines;
  const written = lines.replace(
    /^([#*_ ]*)(?![-=~^]{3})[^\n]*?([*_]*)$/m,
    (_, before, after) => before + title + after,
  );
  return withAdornments(lines, written);
}
