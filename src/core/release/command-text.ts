import type { Files } from '../text/files.js';
import { pathMatcher } from '../text/glob.js';

const STATEMENT_END = /\n|&&|\|\||[;|](?:\s|$)/;
const WORD = /"([^"]*)"|'([^']*)'|>>?|[^\s>()]+/g;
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
  const texts = new Set([command]);
  for (let depth = 0; depth < DEEPEST; depth += 1) {
    for (const text of [...texts].flatMap(statementsOf).flatMap(calledBy)) texts.add(text);
  }
  return [...texts].join('\n');
}

/** Whether a path stands in the text on its own, and not as the end of another. */
export function mentions(text: string, path: string): boolean {
  const pieces = text.split(path);
  return pieces.some(
    (piece, at) =>
      at > 0 && !/^[\w./-]/.test(piece) && /(?:^|[^\w./-])(?:\.\/)?$/.test((pieces[at - 1] ?? '').slice(-3)),
  );
}

/** The files that the text replaces or removes, whatever they held. */
export function overwrittenBy(text: string): Set<string> {
  return new Set(
    statementsOf(text).flatMap((statement) => {
      const words = wordsOf(statement);
      const [program = '', ...rest] = words[0] === 'git' ? words.slice(1) : words;
      const replaces = /^(?:rm|mv|tee)$/.test(program) && !rest.includes('-a');
      const operands = program === 'cp' ? rest.slice(-1) : replaces ? rest : [];
      return [
        ...operands,
        ...wordsAfter('>', words),
        ...Array.from(statement.matchAll(REPLACED_FROM_CODE), ([, path = '']) => path),
      ];
    }),
  );
}

/** The files that the text adds a line to, each as often as it does. */
export function appendedBy(text: string): string[] {
  return statementsOf(text).flatMap((statement) => wordsAfter('>>', wordsOf(statement)));
}

/** Tells a file that the text looks set to write. `holdsVersion` says whether the file has the last release's version. */
export function mayWrite(text: string): (path: string, holdsVersion: boolean) => boolean {
  const statements = statementsOf(text);
  const writers = statements.filter(
    (each) => EDITS_IN_PLACE.test(each) || WRITES_FROM_CODE.test(each) || />\s*"?\$/.test(each),
  );
  const isOpen = writers.some((statement) => UNNAMED.test(statement));
  const operands = statements.filter((statement) => EDITS_IN_PLACE.test(statement)).flatMap(wordsOf);
  const globs = isOpen ? statements.flatMap(wordsOf).filter((word) => GLOB.test(word)) : [];
  const isNamed = pathMatcher(
    [...overwrittenBy(text), ...appendedBy(text), ...operands, ...globs].filter((word) => /^[\w.*]/.test(word)),
  );
  return (path, holdsVersion) =>
    isNamed(path) ||
    mentions(isOpen ? text : writers.join('\n'), path) ||
    (isOpen && holdsVersion && /version/i.test(text));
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
