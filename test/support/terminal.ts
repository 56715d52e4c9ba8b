import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { onTestFinished } from 'vitest';
import { COMMAND } from './cli.js';

export const KEY = {
  enter: '\r',
  tab: '\t',
  escape: '\x1b',
  backspace: '\x7f',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  home: '\x1b[H',
  end: '\x1b[F',
  ctrl: (letter: string) => String.fromCharCode(letter.charCodeAt(0) & 0x1f),
};

export interface TerminalOptions {
  columns?: number;
  rows?: number;
  env?: Record<string, string | undefined>;
}

const GIVE_UP_MS = 60_000;

/** A program in a real pseudo-terminal, read through an emulator: tests see the screen, as a user does. */
export class TestTerminal {
  /** Every byte that the program wrote, escapes included. */
  raw = '';
  readonly emulator;
  private readonly child;
  private status: number | undefined;

  constructor(cwd: string, program: string, args: string[], { columns = 80, rows = 24, env }: TerminalOptions = {}) {
    const variables = Object.entries({ ...process.env, TERM: 'xterm-256color', ...env });
    const defined = Object.fromEntries(variables.filter(([, value]) => value !== undefined));
    this.emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
    this.child = spawn(program, args, { cwd, cols: columns, rows, env: defined as Record<string, string> });
    this.emulator.onData((reply) => this.status === undefined && this.child.write(reply));
    this.child.onData((data) => {
      this.raw += data;
      this.emulator.write(data);
    });
    this.child.onExit(({ exitCode, signal }) =>
      this.emulator.write('', () => {
        this.status = signal ? 128 + signal : exitCode;
      }),
    );
  }

  /** The rows on the screen, and those that scrolled off it. */
  get screen() {
    const buffer = this.emulator.buffer.active;
    const rows = Array.from({ length: buffer.length }, (_, row) => buffer.getLine(row)?.translateToString().trimEnd());
    return rows.join('\n').trimEnd();
  }

  /** The text of the cursor's row, up to the cursor. */
  get beforeCursor() {
    const buffer = this.emulator.buffer.active;
    return buffer.getLine(buffer.baseY + buffer.cursorY)?.translateToString(false, 0, buffer.cursorX) ?? '';
  }

  type(...keys: string[]) {
    this.child.write(keys.join(''));
  }

  /** Waits until the screen shows `wanted`, and returns the screen. */
  async sees(wanted: string | RegExp) {
    await this.until(`${wanted}`, () =>
      typeof wanted === 'string' ? this.screen.includes(wanted) : wanted.test(this.screen),
    );
    return this.screen;
  }

  /** Waits for a question, and then types. */
  async answer(question: string | RegExp, ...keys: string[]) {
    await this.sees(question);
    this.type(...keys);
  }

  /** Waits for the program to end, and returns its exit status. */
  async exit() {
    await this.until('the end', () => this.status !== undefined);
    return this.status;
  }

  /** As when its window is closed: the program can neither read nor write any more. */
  hangUp() {
    (this.child as unknown as { destroy(): void }).destroy();
  }

  /** Ends the program outright, so that it saves nothing into a folder that is being removed. */
  async close() {
    if (this.status === undefined) this.child.kill('SIGKILL');
    await this.exit();
  }

  private async until(what: string, holds: () => boolean) {
    for (const start = Date.now(); !holds(); await new Promise((resolve) => setTimeout(resolve, 10))) {
      if (this.status !== undefined || Date.now() - start > GIVE_UP_MS) {
        throw new Error(`Never saw ${what} (exit status: ${this.status}). The screen:\n${this.screen}`);
      }
    }
  }
}

/** Starts any program in a terminal that closes when the test ends. */
export function runInTerminal(cwd: string, program: string, args: string[], options?: TerminalOptions) {
  const terminal = new TestTerminal(cwd, program, args, options);
  onTestFinished(() => terminal.close());
  return terminal;
}

/** Starts the built command in a terminal. */
export function tagwrightInTerminal(cwd: string, args: string[], options?: TerminalOptions) {
  return runInTerminal(cwd, COMMAND[0], [...COMMAND.slice(1), ...args], options);
}
