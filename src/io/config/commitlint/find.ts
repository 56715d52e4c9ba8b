import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { unreadableConfig } from '../../../core/errors/config.js';
import { decodeText } from '../../../core/text/encoding.js';
import { readDataFile } from '../data-file.js';
import { readModule } from './module.js';

/** What one file of configuration holds. */
export interface ConfigFile {
  readonly path: string;
  /** What errors call it. */
  readonly name: string;
  readonly content: unknown;
}

const MANIFESTS = ['package.json', 'package.yaml'];
const DATA = ['', '.json', '.yaml', '.yml'];
const named = (endings: readonly string[], ...stems: string[]): string[] =>
  stems.flatMap((stem) => endings.map((ending) => stem + ending));

/** commitlint's files, in its order. The first that holds something counts. */
export const DATA_FILES = [...MANIFESTS, ...named(DATA, '.commitlintrc')];
export const SCRIPT_FILES = [
  ...named(['.js', '.cjs', '.mjs'], '.commitlintrc', 'commitlint.config'),
  ...named(['.ts', '.cts', '.mts'], '.commitlintrc', 'commitlint.config'),
];
const USER_FILES = named([...DATA, '.js', '.ts', '.cjs', '.mjs'], 'config');

/** Searches as commitlint does: from `cwd` up to the home folder, and then in the user's own settings. */
export async function findConfigFile(cwd: string): Promise<ConfigFile | undefined> {
  const home = process.env.HOME ?? process.env.USERPROFILE ?? '';
  for (let folder = resolve(cwd); ; folder = dirname(folder)) {
    const found = await configFileIn(folder, [...DATA_FILES, ...SCRIPT_FILES], cwd);
    if (found) return found;
    if (folder === home || folder === dirname(folder)) return configFileIn(userFolder(home), USER_FILES, cwd);
  }
}

/** The first of `files` in `folder` that holds a configuration. */
export async function configFileIn(
  folder: string,
  files: readonly string[],
  cwd = folder,
): Promise<ConfigFile | undefined> {
  const present = listFolder(folder);
  for (const file of files.filter((name) => present.includes(name))) {
    const found = await readConfigFile(join(folder, file), cwd);
    if (found.content !== undefined) return found;
  }
  return undefined;
}

export async function readConfigFile(path: string, cwd: string): Promise<ConfigFile> {
  const name = relative(cwd, path);
  if (!existsSync(path)) throw unreadableConfig(name, 'there is no such file.');
  return { path, name, content: await readContent(path, name) };
}

/** The configuration in a file, or undefined where it has none. In a manifest, that is the "commitlint" key. */
export async function readContent(path: string, name: string): Promise<unknown> {
  if (!MANIFESTS.includes(basename(path))) return readModule(path, name);
  // A manifest that is broken, as during a merge, matters only when the rules are in it.
  const hasKey = /"commitlint"\s*:\s*[^"\s]|^["']?commitlint["']?:/m.test(decodeText(readFileSync(path)).text);
  return hasKey ? ((await readDataFile(path, name)) as { commitlint?: unknown }).commitlint : undefined;
}

function listFolder(folder: string): string[] {
  try {
    return existsSync(folder) ? readdirSync(folder) : [];
  } catch {
    // A folder above the project may be closed to this user.
    return [];
  }
}

function userFolder(home: string): string {
  const { APPDATA = home, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'win32') return join(APPDATA, 'commitlint', 'Config');
  if (process.platform === 'darwin') return join(home, 'Library', 'Preferences', 'commitlint');
  return join(XDG_CONFIG_HOME || join(home, '.config'), 'commitlint');
}
