// The base element of `prompts`, which its published types leave out. Only what the fields use is declared.

declare module 'prompts/lib/elements/prompt.js' {
  import type { Key } from 'node:readline';
  import type { Readable } from 'node:stream';

  export interface Streams {
    readonly stdin: Readable;
    readonly stdout: { readonly columns: number; readonly rows: number; write(text: string): void };
  }

  /** Calls the method named after each key: `left`, `submit`, `abort` and so on, and `_` for any other. */
  export default class Prompt {
    constructor(streams: Streams);
    readonly out: Streams['stdout'];
    closed?: boolean;
    close(): void;
    bell(): void;
    _(text: string, key: Key): void;
  }
}
