import { posix } from 'node:path';
import type { Files } from '../text/files.js';
import { pathMatcher } from '../text/glob.js';

const STATEMENT_END = /\n|&&|\|\||[;|](?:\s|$)/;
const WORD = /"([^"]*)"|'([^']*)'|>>?|[^\s>()]+/g;
const INNER_SHELL = /\b(?:ba|z)?sh -\w*c (["'])(.*?)\1/g;
const SCRIPT = /\.(?:sh|bash|[cm]?[jt]s|py|rb|pl|ps1|cmd|bat)$/;
const EDITS_IN_PLACE = /\b(?:sed|perl)\s(?:.*\s)?(?:-\w*i|--in-place)|\s--(?:write|fix)\b/;
const WRITES_FROM_CODE = /(?:write|append)File|write_text|\bopen\(.*["'][wa]b?["']/;
const REPLACED_FROM_CODE = /(?:writeFile\w*\(|\bopen\((?=[^,]*, *["']wb?["']))\s*["'`](?:\.\/)?([^"'`]+)/g;
/** The file comes from a variable, or from another program. */
const UNNAMED = /\bxargs\b|\s-exec\s|(?:\s|>)"?\$\S+\s*$|(?:File\w*|open)\(\s*[^"'\s]|write_text/;
const GLOB = /^[\w./*-]*\*[\w./*-]*\.\w+$|^[\w.-]+\/[\w./-]*\*+$/;
const DEEPEST = 3;
const LARGEST_SCRIPT = 100_000;
/** A longer line is data, or code that was minified. */
const LONGEST_STATEMENT = 1000;

/** A shell command, followed by the package's scripts and the script files that it runs. */
export function withScripts(command: string, files: Pick<Files, 'read'>): string {
  const textOf = (path: string): string => {
    const bytes = files.read(path);
    return bytes && bytes.length <= LARGEST_SCRIPT ? bytes.toString() : '';
  };
  const calledBy = (statement: string): string[] => {
    const [program = '', ...rest] = wordsOf(statement);
    if (program === 'make') return [textOf('Makefile')];
    const script = [program, ...rest.slice(0, 2)].find((word) => SCRIPT.test(word));
    if (script || /^\s*[.\w-]+\//.test(statement)) return [textOf(script ?? program)];
    const name = rest.find((word) => word !== 'run' && !word.startsWith('-'));
    return name && /^(?:npm|pnpm|yarn|bun)$/.test(program) ? packageScripts(textOf('package.json'), name) : [];
  };
  const unwrapped = (text: string): string => text.replace(INNER_SHELL, '$2');
  const texts = new Set([command]);
  for (let depth = 0; depth < DEEPEST; depth += 1) {
    for (const text of [...texts].map(unwrapped).flatMap(statementsOf).flatMap(calledBy)) texts.add(text);
  }
  return [...texts].map(unwrapped).join('\n');
}

/** Whether a path stands in the text on its own, and not as the end of another. */
export function mentions(text: string, path: string): boolean {
  const pieces = text.split(path);
  return pieces.some(
    (piece, at) =>
      at > 0 && !/^[\w./-]/.test(piece) && /(?:^|[^\w./-])(?:\.\/)?$/.test((pieces[at - 1] ?? '').slice(-3)),
  );
}

/** The files that the text replaces or removes, whatever they held. A folder that it removes ends in a slash. */
export function overwrittenBy(text: string): string[] {
  return pathsIn(text, (words, statement) => {
    const [program = '', ...rest] = words[0] === 'git' ? words.slice(1) : words;
    const replaces = /^(?:rm|mv|tee)$/.test(program) && !rest.includes('-a');
    return [
      ...(program === 'cp' ? rest.slice(-1).filter((path) => !path.endsWith('/')) : []),
      ...(replaces ? rest.filter((path) => !path.endsWith('/')) : []),
      ...(program === 'rm' ? rest.map((folder) => folder.replace(/\/?$/, '/')) : []),
      ...wordsAfter('>', words),
      ...Array.from(statement.matchAll(REPLACED_FROM_CODE), ([, path = '']) => path),
    ];
  });
}

/** The files that the text adds a line to, each as often as it does. */
export function appendedBy(text: string): string[] {
  return pathsIn(text, (words) => (words[0] === 'tee' && words[1] === '-a' ? words.slice(2) : wordsAfter('>>', words)));
}

/** Tells a file that the text looks set to write. `holdsVersion` says whether the file has the last release's version. */
export function mayWrite(text: string): (path: string, holdsVersion: boolean) => boolean {
  const statements = statementsOf(text);
  const writers = statements.filter(
    (each) => EDITS_IN_PLACE.test(each) || WRITES_FROM_CODE.test(each) || />\s*"?\$/.test(each),
  );
  const isOpen = writers.some((statement) => UNNAMED.test(statement));
  const operands = pathsIn(text, (words, statement) => (EDITS_IN_PLACE.test(statement) ? words : []));
  const globs = isOpen ? statements.flatMap(wordsOf).filter((word) => GLOB.test(word)) : [];
  const isNamed = pathMatcher(
    [...overwrittenBy(text), ...appendedBy(text), ...operands, ...globs].filter((word) => /^[\w.*]/.test(word)),
  );
  return (path, holdsVersion) =>
    isNamed(path) ||
    mentions(isOpen ? text : writers.join('\n'), path) ||
    (isOpen && holdsVersion && /version/i.test(text));
}

/** The words that `pick` takes from each statement, as paths from where their line has gone with `cd`. */
function pathsIn(text: string, pick: (words: string[], statement: string) => string[]): string[] {
  return text.split('\n').flatMap((line) => {
    let folder = '';
    return statementsOf(line).flatMap((statement) => {
      const words = wordsOf(statement);
      if (words[0] === 'cd') folder = posix.join(folder, words[1] ?? '');
      return pick(words, statement).map((word) => (folder ? posix.join(folder, word) : word));
    });
  });
}

function wordsAfter(sign: string, words: readonly string[]): string[] {
  return words.filter((_, at) => words[at - 1] === sign);
}

function statementsOf(text: string): string[] {
  return text.split(STATEMENT_END).filter(({ length }) => length <= LONGEST_STATEMENT);
}

function wordsOf(statement: string): string[] {
  return Array.from(statement.matchAll(WORD), ([word, double, single]) =>
    (double ?? single ?? word).replace(/^\.\/(?=.)/, ''),
  );
}

function packageScripts(manifest: string, name: string): string[] {
  try {
    const { scripts } = JSON.parse(manifest);
    return [`pre${name}`, name, `post${name}`].map((key) => scripts[key]).filter((line) => typeof line === 'string');
  } catch {
    return [];
  }
}
