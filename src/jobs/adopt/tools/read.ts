import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as v from 'valibot';
import { TagwrightError } from '../../../core/errors/error.js';
import { filesSchema } from '../../../core/settings/files.js';
import { parseData } from '../../../core/stamp/syntax/toml.js';
import { decodeText } from '../../../core/text/encoding.js';
import { readConfigText, readDataFile } from '../../../io/config/data-file.js';
import { diskFiles } from '../../../io/disk/files.js';
import { openVersionFiles } from '../../../project/version-files/open.js';
import { findWorkspaces } from '../../../project/workspaces.js';
import type { Files } from './finding.js';
import { parsePythonIni } from './python-ini.js';
import type { ScriptData } from './static-script.js';

const NOT_RUN = 'tagwright does not run it, and only that would give its settings.';

/** What a configuration file holds. A script is never run. Errors call the file `name`. */
export async function readSettings(path: string, name: string): Promise<ScriptData> {
  if (!/\.[cm]?[jt]s$/.test(path)) return { data: await readData(path, name), computed: [] };
  const source = readConfigText(path, name);
  const { readStatically } = await import('./static-script.js');
  const script = readStatically(path.endsWith('ts') ? await withoutTypes(source, path) : source);
  if (!script) throw new Error(NOT_RUN);
  return script;
}

async function readData(path: string, name: string): Promise<unknown> {
  if (path.endsWith('.cfg')) return parsePythonIni(readConfigText(path, name));
  if (!path.endsWith('.toml')) return readDataFile(path, name);
  return parseData(readConfigText(path, name));
}

async function withoutTypes(source: string, filename: string): Promise<string> {
  const { createJiti } = await import('jiti');
  return createJiti(filename, { fsCache: false }).transform({ source, filename, ts: true });
}

export function filesIn(root: string): Files {
  const files = diskFiles(root);
  return {
    text(path) {
      const bytes = files.read(path);
      return bytes && decodeText(bytes).text;
    },
    async module(specifier) {
      const { data, computed } = await readSettings(
        createRequire(join(root, 'package.json')).resolve(specifier),
        specifier,
      );
      if (computed.length > 0) throw new Error(NOT_RUN);
      return data;
    },
    workspaces: () => findWorkspaces(files),
    async holdsVersion(entry, folder) {
      if (!v.is(filesSchema, [entry])) return false;
      try {
        return (await openVersionFiles(files).holdersOf({ folder, files: [entry] })).length > 0;
      } catch (error) {
        if (error instanceof TagwrightError) return false;
        throw error;
      }
    },
  };
}
