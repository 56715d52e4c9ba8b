import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, PAGES, pathOf, readPage } from './pages.js';

const CODE_BLOCK = /^```.*?^```/gms;

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page: string) {
  const headings = readPage(page)
    .replace(CODE_BLOCK, '')
    .matchAll(/^#+ (.*)/gm);
  return Array.from(headings, ([, title = '']) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(address: string) {
  const [file = '', anchor] = address.split('#');
  return existsSync(pathOf(file)) && (!anchor || anchorsOf(file).includes(anchor));
}

/** A page's links within the repository, as addresses from the root. */
function linksOf(page: string) {
  const prose = readPage(page)
    .replace(CODE_BLOCK, '')
    .replace(/`[^`\n]*`/g, '');
  return Array.from(prose.matchAll(/\]\(([^):]+)\)/g), ([, link = '']) =>
    link.startsWith('#') ? page + link : posix.join(posix.dirname(page), link),
  );
}

test('every link leads to a file, and to a heading in it', () => {
  const broken = PAGES.flatMap((page) => linksOf(page).flatMap((link) => (resolves(link) ? [] : `${page}: ${link}`)));
  expect(broken).toEqual([]);
});

test('the README links to every page', () => {
  const linked = linksOf('README.md').map((link) => link.split('#')[0]);
  expect(PAGES.filter((page) => !['README.md', ...linked].includes(page))).toEqual([]);
});

test('every page that the code, a hook or a script names is there', () => {
  const sources = ['src', 'hooks', 'scripts', 'bin'].flatMap((folder) => filesIn(folder, /\.(ts|js|sh)$/));
  const broken = [...sources, 'action.yml', '.pre-commit-hooks.yaml'].flatMap((file) => {
    const addresses = readPage(file).match(/\bdocs\/[\w/-]+\.(md|svg)\b(#[\w-]+)?|\bREADME\.md#[\w-]+/g) ?? [];
    return addresses.flatMap((address) => (resolves(address) ? [] : `${file}: ${address}`));
  });
  expect(broken).toEqual([]);
});
