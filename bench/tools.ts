import { readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A program and its arguments. */
export type Command = readonly [string, ...string[]];

export const BENCH = dirname(fileURLToPath(import.meta.url));
export const ROOT = dirname(BENCH);

// Extra certificates add up to 90 ms to every start of Node, and a CI system's variables change what the tools do.
const LEFT_OUT = /^(?:NODE_EXTRA_CA_CERTS|NODE_OPTIONS|FORCE_COLOR|CI|(?:CI|GIT|GITHUB|GITLAB)_.*|TF_BUILD)$/;

export const ENVIRONMENT: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEFT_OUT.test(name))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  NO_COLOR: '1',
  DOTNET_ROLL_FORWARD: 'Major',
};

export const BARE_NODE: Command = [process.execPath, '--eval', ''];

/** Starts a peer's own script, with no npx or shell in between. */
export function peer(name: string, ...args: string[]): Command {
  const folder = join(BENCH, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return [process.execPath, join(folder, typeof bin === 'string' ? bin : String(Object.values(bin)[0])), ...args];
}

/** The native binary, without the Node script that npm puts before it. */
export function gitCliff(...args: string[]): Command {
  const platform = process.platform === 'win32' ? 'windows' : process.platform;
  return [join(BENCH, `node_modules/git-cliff-${platform}-${process.arch}/bin/git-cliff`), '--offline', ...args];
}
