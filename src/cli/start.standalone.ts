import type * as Main from './main.js';
import type * as QuickPass from './quick-pass.js';

declare const Bun: { readonly unsafe: { setJITPolicy(reluctance: number): void } };

/** The executable's start.ts. Bun has compiled both bundles ahead of time, and runs only the one that is required. */
async function start(args: readonly string[]): Promise<void> {
  const [command, name, file] = args;
  if (command === 'hook' && name === 'commit-msg' && file && args.length === 3) {
    const { passesQuietly }: typeof QuickPass = require('./quick-pass.cjs');
    if (await passesQuietly(file)) process.exit(0);
  }
  // As under Node, the second word is the file that was started. Bun names one inside the executable.
  process.argv[1] = process.execPath;
  const { main }: typeof Main = require('./cli.cjs');
  // The executable starts reluctant to compile to machine code, which only a long history repays.
  Bun.unsafe.setJITPolicy(1);
  await main(args);
}

start(process.argv.slice(2));
