import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unreadableConfig } from '../../../core/errors/config.js';
import { causeOf } from '../../../core/errors/error.js';
import { missingModule, wrongModuleStyle } from '../../../core/errors/lint.js';
import { decodeText } from '../../../core/text/encoding.js';
import { ownFile } from '../../disk/own-package.js';
import { readConfigText, readDataFile } from '../data-file.js';
import { readScriptFile } from '../script-file.js';

/** What a data file holds, or what a script exports. Node itself runs plain JavaScript, as that is quickest. */
export async function readModule(path: string, name: string): Promise<unknown> {
  const extension = extname(path).toLowerCase();
  if (!/^\.[cm]?[jt]s$/.test(extension)) return readDataFile(path, name);
  if (readConfigText(path, name).trim() === '') return undefined;
  const transpile = (): Promise<unknown> => readScriptFile(path, name);
  // Under Yarn's Plug'n'Play, an ES module that is loaded by `require` cannot find the packages that it imports.
  const needsHelp = extension.endsWith('ts') || (process.versions.pnp && extension !== '.cjs');
  if (needsHelp || decodeText(readFileSync(path)).encoding !== 'utf8') return transpile();
  try {
    const exported = runScript(path);
    return await (typeof exported === 'object' && exported && 'default' in exported ? exported.default : exported);
  } catch (error) {
    const cause = causeOf(error);
    // `require` cannot wait for a top-level await, and before Node 22.12 it takes no ES module at all.
    if (/^ERR_REQUIRE_(ASYNC_MODULE|ESM)$/.test((error as NodeJS.ErrnoException).code ?? '')) return transpile();
    // Bun has no code for the first, and of syntax errors it gives only their number.
    if (/^require\(\) async module|^\d+ errors building/.test(cause)) return transpile();
    if (cause.includes('is not defined in ES module scope')) throw wrongModuleStyle(name, 'CommonJS');
    if (/^Unexpected token 'export'|^Cannot use import statement/.test(cause)) throw wrongModuleStyle(name, 'ESM');
    throw unreadableConfig(name, cause.replace(/\nRequire stack:.*/s, ''));
  }
}

/** The file that `id` means in the file `from`: a package beside it, or else one beside a global tagwright. */
export async function resolveModule(id: string, from: { path: string; name: string }): Promise<string> {
  const parents = id.startsWith('.') || isAbsolute(id) ? [from.path] : [from.path, ownFile('package.json')];
  for (const parent of parents) {
    const path = await resolveFrom(id, parent);
    if (path) return path;
  }
  throw missingModule(from.name, id);
}

async function resolveFrom(id: string, parent: string): Promise<string | undefined> {
  try {
    return createRequire(parent).resolve(id);
  } catch {
    // `require` finds neither a package that is only for `import`, nor a TypeScript file.
    const { createJiti } = await import('jiti');
    const url = createJiti(parent, { fsCache: false }).esmResolve(id, { try: true });
    return url && fileURLToPath(url);
  }
}

function runScript(path: string): unknown {
  // Node warns of a wrong module style before it throws, and the error says all of that.
  const listeners = process.listeners('warning');
  process.removeAllListeners('warning');
  try {
    const load = createRequire(path);
    // A program that uses the library may outlive an edit of the file.
    delete load.cache[path];
    return load(path);
  } finally {
    // A warning is given on the next tick.
    process.nextTick(() => {
      for (const listener of listeners) process.on('warning', listener);
    });
  }
}
