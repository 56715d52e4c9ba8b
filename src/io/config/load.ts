import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ambiguousConfig } from '../../core/errors/config.js';
import type { Config } from '../../core/settings/config.js';
import { defaultConfig } from '../../core/settings/defaults.js';
import { decodeText } from '../../core/text/encoding.js';
import { repeatedKeys } from '../../core/text/repeated-keys.js';
import { readConfigText, readDataFile } from './data-file.js';
import { readScriptFile } from './script-file.js';

export interface LoadedConfig {
  readonly config: Config;
  /** The file that it came from, and what is written there. Undefined where all is default. */
  readonly source?: {
    readonly file: string;
    readonly settings: unknown;
    /** What the file holds to no effect. */
    readonly warnings?: readonly string[];
  };
}

const MANIFEST = 'package.json';
export const DATA_FILES = ['.tagwrightrc.json', '.tagwrightrc.yaml', '.tagwrightrc.yml', '.tagwrightrc'];
export const SCRIPT_FILES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (extension) => `tagwright.config.${extension}`,
);

/** Reads the configuration in `root`. Only the root is searched, so that hooks and commands agree wherever they run. */
export async function loadConfig(root: string): Promise<LoadedConfig> {
  // A link that leads nowhere, as into a submodule that is not checked out, must fail rather than pass for no file.
  const isThere = (file: string): boolean => lstatSync(join(root, file), { throwIfNoEntry: false }) !== undefined;
  const files = [...DATA_FILES, ...SCRIPT_FILES].filter(isThere);
  const inManifest = await readManifestSettings(join(root, MANIFEST));
  if (inManifest !== undefined) files.push(MANIFEST);
  if (files.length > 1) throw ambiguousConfig(files);
  const [file] = files;
  if (!file) return { config: defaultConfig() };

  const settings = (file === MANIFEST ? inManifest : await readSettings(root, file)) ?? {};
  const { validateConfig } = await import('../../core/settings/validate.js');
  const config = validateConfig(settings, file);
  const warnings = file === MANIFEST ? [] : unreadParts(file, readConfigText(join(root, file)), settings);
  return { config, source: { file, settings, ...(warnings.length > 0 && { warnings }) } };
}

function unreadParts(file: string, text: string, settings: object): string[] {
  if (SCRIPT_FILES.includes(file)) {
    const isLost = Object.keys(settings).length === 0 && text.includes('{') && !/\bexports?\b/.test(text);
    return isLost ? [`${file} has no "export default", so its settings are not read.`] : [];
  }
  // JSON allows a key twice, as when two examples were pasted into one file. YAML does not.
  const repeated = /\.ya?ml$/.test(file) ? [] : repeatedKeys(text);
  return repeated.map((key) => `${file} has "${key}" twice, and only the last is read.`);
}

async function readSettings(root: string, file: string): Promise<unknown> {
  const read = SCRIPT_FILES.includes(file) ? readScriptFile : readDataFile;
  return read(join(root, file));
}

async function readManifestSettings(path: string): Promise<unknown> {
  // A package.json that is broken, as during a merge, matters only when our settings are in it.
  if (!existsSync(path) || !/"tagwright"\s*:\s*[^"\s]/.test(decodeText(readFileSync(path)).text)) return undefined;
  return ((await readDataFile(path)) as { tagwright?: unknown }).tagwright;
}
