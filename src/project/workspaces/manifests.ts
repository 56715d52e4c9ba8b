import { causeOf } from '../../core/errors/error.js';
import { unreadableVersionFile } from '../../core/errors/stamp.js';
import { resolveIn } from '../../core/stamp/paths.js';
import { decodeText } from '../../core/text/encoding.js';
import type { Files } from '../../core/text/files.js';

export type Fields = Readonly<Record<string, unknown>>;

/** The table that `keys` lead to. Anything else counts as an empty one. */
export function fieldsOf(value: unknown, ...keys: readonly string[]): Fields {
  const fields = typeof value === 'object' && value !== null ? (value as Fields) : {};
  const [key, ...rest] = keys;
  return key === undefined ? fields : fieldsOf(fields[key], ...rest);
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function textsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
}

/** Parses a manifest. One that is not there is empty. */
export function parseManifest<Parsed>(files: Files, path: string, parse: (text: string) => Parsed): Parsed | undefined {
  const bytes = files.read(path);
  try {
    return bytes && parse(decodeText(bytes).text);
  } catch (error) {
    throw unreadableVersionFile(path, causeOf(error));
  }
}

/** The folders that `globs` match and that have such a manifest. `!glob` takes some out. */
export async function memberFolders(files: Files, globs: readonly string[], manifest: string): Promise<string[]> {
  if (globs.every((glob) => glob.startsWith('!'))) return [];
  const patterns = globs.map((glob) => `${glob.replace(/\/$/, '')}/${manifest}`);
  return (await files.glob(patterns, 'files')).map((path) => resolveIn(path, '..'));
}
