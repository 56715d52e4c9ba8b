import { causeOf } from '../../core/errors/error.js';
import { unreadableVersionFile } from '../../core/errors/stamp.js';
import type { Field } from '../../core/stamp/field.js';
import type { FileKind } from '../../core/stamp/kind.js';
import { kindOf } from '../../core/stamp/kinds.js';
import { folderOf, isWithin, resolveIn } from '../../core/stamp/paths.js';
import { parseFields, type Syntax } from '../../core/stamp/syntax/load.js';
import type { ReadFile } from '../../core/stamp/version-files.js';
import { decodeText } from '../../core/text/encoding.js';
import type { Files } from '../../core/text/files.js';
import { literalGlob } from '../../core/text/glob.js';
import { remembered } from '../../core/text/remembered.js';

/** A project's files, each read and parsed once. Paths are from the root, and none leads outside. */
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

export function openReader(files: Files): Reader {
  const namesIn = remembered((folder: string) => listFolder(files, folder));
  const parsed = new Map<string, Promise<ReadFile>>();
  // The listing has the say, as a file system may take a name in any letter case.
  const isFile = (path: string): boolean =>
    namesIn(folderOf(path)).includes(path.slice(path.lastIndexOf('/') + 1)) && files.sizeOf(path) !== undefined;
  return {
    isFile,
    filesIn: (folder, kinds) =>
      kinds.flatMap((kind) =>
        namesIn(folder)
          .filter((name) => !kind.onlyNamed && kind.name.test(name) && kindOf(name) === kind)
          .map((name) => ({ path: resolveIn(folder, name), kind }))
          .filter(({ path }) => isFile(path)),
      ),
    expand: (folder, globs, wanted) => expand(files, folder, globs, wanted),
    read: (path, kind) => remembered(() => read(files, path, kind), parsed)(`${kind?.syntax}:${path}`),
  };
}

function listFolder(files: Files, folder: string): readonly string[] {
  try {
    return isWithin('', folder) ? files.namesIn(folder) : [];
  } catch (error) {
    throw unreadableVersionFile(folder, causeOf(error));
  }
}

async function expand(
  files: Files,
  folder: string,
  globs: readonly string[],
  wanted: 'files' | 'folders',
): Promise<string[]> {
  if (!globs.some((glob) => /^!|[*?{]/.test(glob))) return globs.map((path) => resolveIn(folder, path));
  const patterns = globs.map((glob) =>
    glob.replace(/^(!?)(.*)/, (_, not, rest) => not + resolveIn(literalGlob(folder), rest)),
  );
  return files.glob(patterns, wanted);
}

async function read(files: Files, path: string, { syntax, trim }: Partial<FileKind> = {}): Promise<ReadFile> {
  let note = '';
  try {
    if ((files.sizeOf(path) ?? 0) > MAX_MEBIBYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_MEBIBYTES} MiB`);
    const bytes = files.read(path);
    if (!bytes) throw new Error('there is no such file');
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
