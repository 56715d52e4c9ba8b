import processes from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

/** A failure spoils one step. After a kill no step has any effect, as the process would be gone. */
export type Fault = 'failure' | 'kill' | 'interrupt';

type Call = (...args: unknown[]) => unknown;

const STEPS: [object, string[]][] = [
  [fs, ['writeFileSync', 'renameSync', 'rmSync']],
  [processes, ['spawn', 'spawnSync']],
];

/**
 * Runs a release in this process. From the moment that it takes its lock, each file that is written, moved or removed
 * and each process that is started is a step, and step number `at` has the fault. It gives that step, if there was one.
 */
export async function withFault<Result>(fault: Fault, at: number, work: () => Promise<Result>) {
  let count = 0;
  let step: string | undefined;
  const restorers = STEPS.flatMap(([module, names]) =>
    names.map((name) => {
      const calls = module as Record<string, Call>;
      const real = calls[name] as Call;
      calls[name] = (...args) => {
        // The guard of a command's process group is no step of the release.
        if (args[0] === '/bin/sh') return real(...args);
        if (count > 0 || String(args[0]).endsWith('release.lock')) count += 1;
        if (count === at) step = `${name} ${args[0]} ${Array.isArray(args[1]) ? args[1].join(' ') : ''}`;
        if (count === at && fault === 'interrupt') setImmediate(() => process.emit('SIGINT'));
        if (count < at || fault === 'interrupt' || (count > at && fault === 'failure')) return real(...args);
        if (module === fs || fault === 'kill') {
          throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC', syscall: 'write' });
        }
        return Array.isArray(args[1]) ? real(args[0], ['--no-such-flag'], args[2]) : real('exit 1', args[1]);
      };
      return () => Object.assign(calls, { [name]: real });
    }),
  );
  syncBuiltinESMExports();
  try {
    return { result: await work(), step };
  } finally {
    for (const restore of restorers) restore();
    syncBuiltinESMExports();
  }
}
