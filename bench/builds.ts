import { join, resolve } from 'node:path';
import { type Command, ROOT } from './tools.js';

/** The npm package, the executable, and the npm package of the built checkout that BENCH_BEFORE names. */
export type Build = 'node' | 'executable' | 'before';

/** What each build runs for a job. A build that has no part in the job is left out. */
export type Commands = { readonly node: Command } & Partial<Record<Build, Command>>;

const earlier = process.env.BENCH_BEFORE;

const PROGRAMS: Commands = {
  node: [process.execPath, join(ROOT, 'bin/tagwright.js')],
  executable: [join(ROOT, 'build', process.platform === 'win32' ? 'tagwright.exe' : 'tagwright')],
  ...(earlier && { before: [process.execPath, resolve(earlier, 'bin/tagwright.js')] }),
};

export function forEachBuild(commandOf: (program: Command) => Command): Commands {
  const entries = Object.entries(PROGRAMS).map(([build, program]) => [build, commandOf(program)]);
  return Object.fromEntries(entries);
}

export function tagwright(...args: string[]): Commands {
  return forEachBuild((program) => [...program, ...args]);
}

export function without(build: Exclude<Build, 'node'>, { [build]: _, ...others }: Commands): Commands {
  return others as Commands;
}
