import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { run } from '../../support/cli.js';
import { scratchFolder } from '../../support/repository.js';
import { runInTerminal } from '../../support/terminal.js';

/** A folder with main.mjs, in which `block()` holds the main thread, as a Git call does, until a file "go" exists. */
function program(body: string) {
  const dir = scratchFolder();
  const contents = `
    import { existsSync } from 'node:fs';
    import { withProgress } from '../../../src/io/terminal/progress.ts';
    const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    const block = () => { while (!existsSync('go')) pause(20); };
    ${body}`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  buildSync({ stdin, bundle: true, platform: 'node', format: 'esm', outfile: join(dir, 'main.mjs') });
  return dir;
}

it('shows progress on one row while the main thread is blocked, and leaves no trace', async () => {
  const dir = program(`console.log(await withProgress('Reading', () =>
    withProgress('A step', (relabel) => { relabel('Release 2 of 9\\n' + 'x'.repeat(60)); block(); return 'done'; })));`);
  const terminal = runInTerminal(dir, process.execPath, ['main.mjs'], { columns: 40 });
  expect(await terminal.sees('Release 2 of 9 x')).not.toContain('\n');
  writeFileSync(join(dir, 'go'), '');
  expect(await terminal.exit()).toBe(0);
  expect(terminal.screen).toBe('done');
});

it('clears the row when the work fails', async () => {
  const dir = program(`await withProgress('Reading', () => { block(); throw 'failed'; }).catch(console.log);`);
  const terminal = runInTerminal(dir, process.execPath, ['main.mjs']);
  await terminal.sees('Reading');
  writeFileSync(join(dir, 'go'), '');
  await terminal.exit();
  expect(terminal.screen).toBe('failed');
});

it('writes nothing where there is no terminal', () => {
  const dir = program(`await withProgress('Reading', () => pause(1300));`);
  expect(run(dir, process.execPath, ['main.mjs'])).toMatchObject({ status: 0, stdout: '', stderr: '' });
});
