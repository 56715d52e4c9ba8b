import { createInterface, emitKeypressEvents, type Interface, type Key } from 'node:readline';
import { PassThrough } from 'node:stream';
import type { Streams } from 'prompts/lib/elements/prompt.js';
import { draw } from '../terminal/output.js';
import { SIGNALS } from '../terminal/signals.js';
import type { Field } from './field.js';

const PASTE_MARKS = { on: '\x1b[?2004h', off: '\x1b[?2004l' };

// `prompts` drops every key that is held with Alt, so these reach it as their Ctrl twins.
const WITH_ALT: Readonly<Record<string, string>> = {
  b: 'left',
  left: 'left',
  f: 'right',
  right: 'right',
  backspace: 'w',
};

/**
 * Holds the terminal for a whole interview, and hands keys to one field after another. So what is typed ahead of a
 * question is neither echoed nor lost, and a paste arrives as one piece, whose line ends submit nothing.
 */
export class Keyboard {
  private readonly keys: Key[] = [];
  private readonly reader: Interface;
  private pasted?: string;
  private wake?: () => void;

  constructor() {
    this.reader = createInterface({ input: process.stdin, terminal: false, escapeCodeTimeout: 50 });
    // A terminal that closes cancels, as Ctrl-C does, so that what was typed is saved.
    this.reader.on('close', this.interrupt).on('error', this.interrupt);
    for (const stream of [process.stdin, process.stderr]) stream.on('error', this.interrupt);
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
    emitKeypressEvents(process.stdin, this.reader);
    process.stdin.on('keypress', this.receive);
    this.hold(true);
  }

  /** Shows a field until it is submitted or aborted. */
  async run<Shown extends Field>(create: (streams: Streams) => Shown): Promise<Shown> {
    const stdin = new PassThrough();
    const field = create({ stdin, stdout: screen });
    await field.prepare();
    field.render();
    while (!field.closed) {
      const key = await this.nextKey();
      if (key.name === 'tab' && key.shift) field.back();
      else stdin.emit('keypress', key.sequence ?? '', key);
      await field.busy;
    }
    return field;
  }

  /** Gives the terminal to another program, such as an editor, while `work` runs. */
  lend<Result>(work: () => Result): Result {
    this.hold(false);
    try {
      return work();
    } finally {
      this.hold(true);
    }
  }

  close(): void {
    this.hold(false);
    process.stdin.off('keypress', this.receive);
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
    this.reader.close();
  }

  private hold(held: boolean): void {
    process.stdin.setRawMode(held);
    draw(held ? PASTE_MARKS.on : PASTE_MARKS.off);
  }

  private readonly interrupt = (): void => this.queue({ name: 'c', ctrl: true });

  private readonly receive = (_: unknown, key: Key): void => {
    if (key.name === 'paste-start') {
      this.pasted = '';
    } else if (key.name === 'paste-end') {
      this.queue({ name: 'paste', sequence: this.pasted });
      this.pasted = undefined;
    } else if (this.pasted !== undefined) {
      this.pasted += key.sequence;
    } else {
      const twin = key.meta && WITH_ALT[key.name ?? ''];
      this.queue(twin ? { name: twin, ctrl: true } : key);
    }
  };

  private queue(key: Key): void {
    this.keys.push(key);
    this.wake?.();
  }

  private async nextKey(): Promise<Key> {
    for (;;) {
      const key = this.keys.shift();
      if (key) return key;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }
}

/** A terminal that has not been told its size reports none. */
export const screen: Streams['stdout'] = {
  get columns() {
    return process.stderr.columns || 80;
  },
  get rows() {
    return process.stderr.rows || 24;
  },
  write: draw,
};

export function hasTerminal(): boolean {
  return process.stdin.isTTY === true && process.stderr.isTTY === true && process.env.TERM !== 'dumb';
}
