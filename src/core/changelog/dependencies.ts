import type { Updated } from '../notes/release-notes.js';
import { type Block, BULLET, type Example } from './blocks.js';
import type { Markup } from './markup.js';

const VERSION = /\d+\.\d+\.\d+(?:-[\w.]+)?/g;
const NAMED = /(?<=^\s*[-*+] (?:Updated |Upgraded |Bumped )?\W{0,2}?)@?\w[\w./-]*(?=\W{0,3}[ @].*\d\.\d+\.\d)/;
const ABOUT_PACKAGES = /updated dependencies|workspace dependencies|dependency updates|following local packages/i;

/** The packages that an entry such as "Updated dependencies" lists. None for any other entry. */
export function packagesListedIn(entry: string): string[] {
  const [first = '', ...below] = entry.split(/\r?\n/);
  if (!ABOUT_PACKAGES.test(first)) return [];
  return /local packages: (.*)/.exec(first)?.[1]?.split(', ') ?? below.flatMap((line) => NAMED.exec(line)?.[0] ?? []);
}

/** The entries in which the file names the packages that were released along, and their group. Undefined if it never has. */
export function dependenciesLike(
  era: readonly Example[],
  updated: readonly Updated[],
  markup: Markup,
): { readonly title?: string; readonly entries: string[] } | undefined {
  const isModel = ({ kind, title = '', lines }: Block): boolean =>
    kind === 'entry' &&
    ABOUT_PACKAGES.test(`${title} ${lines[0]}`) &&
    (/local packages: /.test(lines[0] ?? '') ||
      lines.slice(ABOUT_PACKAGES.test(title) ? 0 : 1).some((line) => NAMED.test(line)));
  const model = era.flatMap(({ blocks }) => blocks).find(isModel);
  if (!model) return undefined;
  const { title, lines } = model;
  const at = lines.findIndex((line) => NAMED.test(line));
  if (at < 0)
    return {
      title,
      entries: [(lines[0] ?? '').replace(/: .*/, () => `: ${updated.map(({ name }) => name).join(', ')}`)],
    };
  const items = updated.map(({ name, version, previous }) => {
    const line = lines[at] ?? '';
    const versions = line.match(VERSION)?.length === 2 ? [previous, version] : [version];
    const known = previous ? line : line.replace(/ from \S+/, '');
    const left = versions.filter(Boolean);
    return known.replace(VERSION, () => left.shift() ?? version).replace(NAMED, () => markup.escape(name));
  });
  // The commits that changesets names after "Updated dependencies" are those of another release.
  const above = lines
    .slice(0, at)
    .map((line) => line.replace(/ \[.*/, '').replace(/(?<=^\s*[-*+] )\w+Dependencies$/, 'dependencies'));
  return { title, entries: BULLET.test(above[0] ?? '') ? [[...above, ...items].join('\n')] : items };
}
