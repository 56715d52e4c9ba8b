import { basename } from 'node:path';
import { unreadableConfig } from '../../core/errors/config.js';
import { causeOf } from '../../core/errors/error.js';
import { checkNesting, readConfigText } from './data-file.js';

/** Runs a JavaScript or TypeScript configuration, in either module style, and returns its default export. */
export async function readScriptFile(path: string, name = basename(path)): Promise<unknown> {
  const source = readConfigText(path, name);
  const { createJiti } = await import('jiti');
  let exported: unknown;
  try {
    const jiti = createJiti(path, { moduleCache: false, fsCache: false, interopDefault: false });
    const module: unknown = await jiti.evalModule(source, { filename: path, async: true, forceTranspile: true });
    exported = await (typeof module === 'object' && module && 'default' in module ? module.default : module);
  } catch (error) {
    throw unreadableConfig(name, causeOf(error));
  }
  checkNesting(exported, name);
  return exported;
}
