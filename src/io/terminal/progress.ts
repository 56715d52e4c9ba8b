import { printable } from '../../core/text/printable.js';

/** Replaces the words beside the spinner, as with "Replaying release 12 of 80". */
export type Relabel = (label: string) => void;

const QUIET_MS = 1000;
const ERASE = '\r\x1b[K';

// Git is called synchronously, so no timer of the main thread would fire: a thread of its own draws the line.
// It writes to the descriptor, because its process.stderr goes through the main thread too. With the terminal's
// wrapping off, a label of any width stays on one row.
const SPINNER = String.raw`
const { writeSync } = require('node:fs');
const { parentPort, workerData: { shown, frames, due } } = require('node:worker_threads');
let label = '';
let turn = 0;
parentPort.on('message', (text) => { label = text; });
setInterval(() => {
  if (Date.now() < due) return;
  Atomics.store(shown, 0, 1);
  writeSync(2, '\r\x1b[K\x1b[?7l' + frames[turn++ % frames.length] + ' ' + label + '\x1b[?7h');
}, 80);`;

let current: Relabel | undefined;

/**
 * Runs `work`, synchronous or not. If it takes over a second and stderr is a terminal, a spinner shows there until it
 * ends, and leaves no trace. `work` must leave the terminal alone: it neither prints, nor starts what may ask for a
 * passphrase. Calls may nest.
 */
export async function withProgress<Result>(
  label: string,
  work: (relabel: Relabel) => Result | Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return work(() => {});
  // The outer label says more: it names the job, where an inner one names a step that may run many times.
  if (current) return work(current);
  const spinner = await startSpinner();
  current = spinner.relabel;
  try {
    spinner.relabel(label);
    return await work(spinner.relabel);
  } finally {
    current = undefined;
    await spinner.stop();
  }
}

async function startSpinner(): Promise<{ relabel: Relabel; stop: () => Promise<void> }> {
  const { Worker } = await import('node:worker_threads');
  const shown = new Int32Array(new SharedArrayBuffer(4));
  // Bytes that go straight to a Windows console are read in its code page.
  const frames = process.platform === 'win32' ? '-\\|/' : '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
  const workerData = { shown, frames, due: Date.now() + QUIET_MS };
  const worker = new Worker(SPINNER, { eval: true, execArgv: [], workerData });
  // A terminal that has gone is no reason to fail the work.
  worker.on('error', () => {});
  return {
    relabel: (label) => worker.postMessage(printable(label).replace(/\s/g, ' ')),
    async stop() {
      await worker.terminate();
      if (Atomics.load(shown, 0)) process.stderr.write(ERASE);
    },
  };
}
