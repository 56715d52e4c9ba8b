import { readFileSync, statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { configTooLarge, unreadableConfig } from '../../core/errors/config.js';
import { causeOf } from '../../core/errors/error.js';
import { decodeText } from '../../core/text/encoding.js';
import type { Files } from '../../core/text/files.js';

const MAX_BYTES = 1024 * 1024;
const MAX_DEPTH = 64;

/** The text of a configuration file, however it was saved. Errors call the file `name`. */
export function readConfigText(path: string, name = basename(path)): string {
  return configText(name, () => (statSync(path).size > MAX_BYTES ? undefined : readFileSync(path)));
}

/** What a JSON or YAML file holds, or undefined when it is empty. A file with no extension may be either. */
export async function readDataFile(path: string, name = basename(path)): Promise<unknown> {
  return checkedData(readConfigText(path, name), extname(path), name);
}

/** The same for one of a project's files. One that is not there is empty. */
export async function readDataIn(files: Files, path: string): Promise<unknown> {
  const size = files.sizeOf(path);
  if (size === undefined) return undefined;
  const text = configText(path, () => (size > MAX_BYTES ? undefined : files.read(path)));
  return checkedData(text, extname(path), path);
}

function configText(name: string, readIfSmall: () => Buffer | undefined): string {
  const bytes = attempt(name, readIfSmall);
  if (!bytes) throw configTooLarge(name, 'larger than 1 MiB');
  const { text, encoding } = decodeText(bytes);
  if (encoding === 'latin1') throw unreadableConfig(name, 'it is in a legacy code page. Save it as UTF-8.');
  return text.replace(/\r\n?/g, '\n');
}

async function checkedData(text: string, extension: string, name: string): Promise<unknown> {
  const data = await parseData(text, extension, name);
  checkNesting(data, name);
  return data;
}

export function checkNesting(data: unknown, name: string): void {
  let level = new Set([data]);
  for (let depth = 0; level.size > 0; depth++) {
    if (depth > MAX_DEPTH) throw configTooLarge(name, `nested more than ${MAX_DEPTH} levels deep`);
    level = new Set([...level].flatMap((value) => (typeof value === 'object' && value ? Object.values(value) : [])));
  }
}

async function parseData(text: string, extension: string, name: string): Promise<unknown> {
  if (text.trim() === '') return undefined;
  try {
    // Most files are plain JSON, which needs no parser loaded.
    return JSON.parse(text);
  } catch {
    const { parse } = extension.startsWith('.json')
      ? await import('../../core/text/json.js')
      : await import('../../core/text/yaml.js');
    return attempt(name, () => parse(text));
  }
}

function attempt<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const tooDeep = causeOf(error).includes('call stack');
    throw tooDeep ? configTooLarge(name, 'nested too deeply') : unreadableConfig(name, causeOf(error));
  }
}
