import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../files.js';

const FILES = ['lefthook', '.lefthook', '.config/lefthook'].flatMap((name) =>
  ['yml', 'yaml', 'toml', 'json', 'jsonc'].map((extension) => `${name}.${extension}`),
);

export function findLefthookFile(root: string): string | undefined {
  return FILES.find((file) => existsSync(join(root, file)));
}

/** lefthook rewrites the script of each hook that it manages, so there our check has to go into its configuration. */
export function isLefthooks(root: string, hooksFolder: string, hook: string): boolean {
  const file = findLefthookFile(root);
  if (file === undefined) return false;
  const isConfigured = new RegExp(`^(?:\\[+|[ \\t]*")?${hook}\\b`, 'm').test(readText(join(root, file)) ?? '');
  return isConfigured || readText(join(hooksFolder, hook))?.includes('call_lefthook') === true;
}
