import { readFileSync } from 'node:fs';
import { description, license, version } from '../../package.json';
import { bunNotice } from './bun.js';
import type { Bundle } from './bundle.js';
import type { Platform } from './platforms.js';

export interface Executable {
  readonly platform: Platform;
  readonly bytes: Buffer;
}

/** What every package says of itself. */
export interface Product {
  readonly version: string;
  readonly description: string;
  readonly license: string;
  /** The files that have to go wherever the executable goes, by name. */
  readonly notices: Readonly<Record<string, string>>;
}

export function describeProduct({ notices }: Bundle): Product {
  const others = `${bunNotice()}\n${'-'.repeat(80)}\n\n${notices}`;
  const files = { 'LICENSE.txt': readFileSync('LICENSE', 'utf8'), 'THIRD-PARTY-NOTICES.txt': others };
  return { version, description, license, notices: files };
}
