import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf } from '../../core/errors/error.js';
import { unreadableVersionFile } from '../../core/errors/stamp.js';
import type { FileEdit } from '../../core/stamp/edit.js';
import type { Field } from '../../core/stamp/field.js';
import type { FileKind, VersionFile } from '../../core/stamp/kind.js';
import { kindOf } from '../../core/stamp/kinds.js';
import { folderOf, isWithin, resolveIn } from '../../core/stamp/paths.js';
import { parseFields, type Syntax } from '../../core/stamp/syntax/load.js';
import { type DecodedText, decodeText, encodeText } from '../../core/text/encoding.js';

export interface ReadFile extends VersionFile, DecodedText {
  readonly bytes: Buffer;
}

/** The work tree's files, each read and parsed once. Paths are from the root, and none leads outside. */
export interface Reader {
  readonly isFile: (path: string) => boolean;
  /** The files in a folder that are of one of `kinds`, in the order of those. */
  readonly filesIn: (folder: string, kinds: readonly FileKind[]) => { path: string; kind: FileKind }[];
  /** What paths and globs that are written in `folder` stand for. `!glob` takes some out. */
  readonly expand: (folder: string, globs: readonly string[], wanted: 'files' | 'folders') => Promise<string[]>;
  readonly read: (path: string, kind?: FileKind) => Promise<ReadFile>;
}

const MAX_MEBIBYTES = 64;
// In Shift-JIS, GBK and Big5 the second byte of a character may be that of a backslash or a bracket.
const CODE_PAGE = '. It is in a legacy code page, such as Shift-JIS, which can cause that: save it as UTF-8.';
const NO_FIELDS: Field = { key: '', fields: [] };

export function openReader(root: string): Reader {
  const listings = new Map<string, string[]>();
  const files = new Map<string, Promise<ReadFile>>();
  const namesIn = (folder: string): string[] => remembered(listings, folder, () => listFolder(root, folder));
  const isFile = (path: string): boolean =>
    namesIn(folderOf(path)).includes(path.slice(path.lastIndexOf('/') + 1)) &&
    statSync(join(root, path), { throwIfNoEntry: false })?.isFile() === true;
  return {
    isFile,
    filesIn: (folder, kinds) =>
      kinds.flatMap((kind) =>
        namesIn(folder)
          .filter((name) => !kind.onlyNamed && kind.name.test(name) && kindOf(name) === kind)
          .map((name) => ({ path: resolveIn(folder, name), kind }))
          .filter(({ path }) => isFile(path)),
      ),
    expand: (folder, globs, wanted) => expand(root, folder, globs, wanted),
    read: (path, kind) => remembered(files, `${kind?.syntax}:${path}`, () => read(root, path, kind)),
  };
}

/** The edit that gives a file this text in its own encoding, if that is a change. */
export function editOf(file: ReadFile, text: string): FileEdit[] {
  return text === file.text ? [] : [{ path: file.path, before: file.bytes, after: encodeText({ ...file, text }) }];
}

function remembered<Value>(known: Map<string, Value>, key: string, find: () => Value): Value {
  const value = known.get(key) ?? find();
  known.set(key, value);
  return value;
}

function listFolder(root: string, folder: string): string[] {
  try {
    return isWithin('', folder) ? readdirSync(join(root, folder)).sort() : [];
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return [];
    throw unreadableVersionFile(folder, causeOf(error));
  }
}

async function expand(
  root: string,
  folder: string,
  globs: readonly string[],
  wanted: 'files' | 'folders',
): Promise<string[]> {
  if (!globs.some((glob) => /^!|[*?{]/.test(glob))) return globs.map((path) => resolveIn(folder, path));
  const { globSync, escapePath } = await import('tinyglobby');
  const patterns = globs.map((glob) =>
    glob.replace(/^(!?)(.*)/, (_, not, rest) => not + resolveIn(escapePath(folder), rest)),
  );
  const options = { cwd: root, ignore: ['**/node_modules/**'], expandDirectories: false };
  const found = globSync(patterns, { ...options, onlyDirectories: wanted === 'folders' });
  return found.map((path) => resolveIn('', path)).sort();
}

async function read(root: string, path: string, { syntax, trim }: Partial<FileKind> = {}): Promise<ReadFile> {
  let note = '';
  try {
    if (statSync(join(root, path)).size > MAX_MEBIBYTES * 2 ** 20)
      throw new Error(`it is larger than ${MAX_MEBIBYTES} MiB`);
    const bytes = readFileSync(join(root, path));
    const decoded = decodeText(bytes);
    if (decoded.text.includes('\0')) throw new Error('it is not text in UTF-8, UTF-16 or a code page');
    if (decoded.encoding === 'latin1') note = CODE_PAGE;
    const fields = syntax ? await parseTrimmed(decoded.text, syntax, trim) : NO_FIELDS;
    return { ...decoded, path, folder: folderOf(path), bytes, root: fields };
  } catch (error) {
    const cause = causeOf(error);
    throw unreadableVersionFile(path, cause.includes('call stack') ? 'it is nested too deeply' : cause + note);
  }
}

/** A fault is told from the whole text, where its line is right. */
function parseTrimmed(text: string, syntax: Syntax, trim: FileKind['trim']): Promise<Field> {
  return trim ? parseFields(trim(text), syntax).catch(() => parseFields(text, syntax)) : parseFields(text, syntax);
}
