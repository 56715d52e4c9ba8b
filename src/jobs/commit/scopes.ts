import { counted } from '../../core/text/printable.js';
import type { Choice } from '../../io/prompt/search-field.js';

export interface ScopeSources {
  readonly staged: readonly string[];
  readonly packages: readonly { readonly name: string; readonly folder: string }[];
  /** The scope of each recent commit that has one, newest first. */
  readonly used: readonly string[];
  /** What the rules list. Empty where any scope will do. */
  readonly allowed: readonly string[];
  /** The tickets that the branch is named after. */
  readonly tickets: readonly string[];
}

// These say what kind of file is inside, and not what it is about.
const PLAIN_FOLDER =
  /^(?:src|source|lib|libs|app|apps|packages|crates|pkg|internal|cmd|main|tests?|__tests__|spec|\..*)$/i;
const TICKET = /^[A-Z][A-Z\d]+-\d+$/;
const MOST_GUESSES = 5;

/**
 * The scopes to offer, best first. Enter takes the first, so a scope comes before "none" only on good evidence: the
 * project already has it, and every staged file belongs to it, or it is the branch's ticket where tickets are scopes.
 */
export function rankScopes({ staged, packages, used, allowed, tickets }: ScopeSources): Choice[] {
  const known = new Set([...allowed, ...used]);
  const named = packages
    .map(({ name, folder }) => ({ folder, scope: known.has(name) ? name : name.replace(/^@[^/]+\//, '') }))
    .sort((a, b) => b.folder.length - a.folder.length);
  const scopeOf = (path: string): string | undefined => {
    const owner = named.find(({ folder }) => folder && path.startsWith(`${folder}/`));
    const folders = path.split('/').slice(0, -1);
    const stem = /([^/.]+)[^/]*$/.exec(path.slice(path.lastIndexOf('/') + 1))?.[1] ?? '';
    const telling = folders.filter((folder) => !PLAIN_FOLDER.test(folder));
    return owner?.scope ?? [...telling, stem, ...folders].find((word) => known.has(word)) ?? telling[0];
  };

  const touched = tally(staged.flatMap((path) => scopeOf(path) ?? [])).slice(0, MOST_GUESSES);
  const isOwn = (scope: string): boolean => known.has(scope) || named.some((item) => item.scope === scope);
  const fromBranch = tickets.map((value) => ({ value, description: 'from the branch' }));
  const usesTickets = used.some((scope) => TICKET.test(scope));
  const fromStaged = touched.map(([value, files]) => ({ value, description: `${counted(files, 'file')} staged` }));
  const isSure = touched[0] && touched[0][1] === staged.length && isOwn(touched[0][0]);
  const ranked: Choice[] = [
    ...(usesTickets ? fromBranch : []),
    ...(isSure ? fromStaged : []),
    { value: '' },
    ...fromStaged,
    ...fromBranch,
    ...tally(used).map(([value, times]) => ({ value, description: counted(times, 'recent commit') })),
    ...named.map(({ scope }) => ({ value: scope, description: 'package' })),
    ...allowed.map((value) => ({ value })),
  ];
  return ranked.filter(({ value }, index) => ranked.findIndex((other) => other.value === value) === index);
}

/** Each word with its count, the commonest first. */
function tally(words: readonly string[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}
