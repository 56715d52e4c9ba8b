import { expect } from 'vitest';
import { pathOf, readPage } from './pages.js';

const MARK = '<!-- The rest is made from the code: npm run docs -->\n';

/** Holds the end of a page to `text`. `npm run docs` rewrites it. */
export async function expectGenerated(file: string, text: string) {
  const [written] = readPage(file).split(MARK);
  await expect(`${written}${MARK}\n${text}\n`).toMatchFileSnapshot(pathOf(file));
}

export function table(head: string[], rows: string[][]) {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}
