import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** A chunk of the bundle, and what V8 compiled of it. */
export interface Compiled {
  readonly source: string;
  readonly code: Buffer;
}

/** Each chunk's name, and the lengths in bytes of its source and its code. */
type Index = readonly (readonly [name: string, source: number, code: number])[];

/**
 * A cache is a line of JSON as its index, and then the bytes. One that is missing, damaged or of another `build` is
 * empty. V8 crashes on damaged code, so the file holds the cache twice: comparing takes a tenth of a checksum's time.
 */
export function readCodeCache(path: string, build: string): Map<string, () => Compiled> {
  const chunks = new Map<string, () => Compiled>();
  try {
    const file = readFileSync(path);
    const bytes = file.subarray(0, file.length / 2);
    if (!bytes.equals(file.subarray(bytes.length))) return chunks;
    let end = bytes.indexOf('\n') + 1;
    const [made, index]: [string, Index] = JSON.parse(bytes.toString('utf8', 0, end));
    for (const [name, source, code] of index) {
      const [start, middle, stop] = [end, end + source, end + source + code];
      chunks.set(name, () => ({ source: bytes.toString('utf8', start, middle), code: bytes.subarray(middle, stop) }));
      end = stop;
    }
    return made === build && end === bytes.length ? chunks : new Map();
  } catch {
    return new Map();
  }
}

/** Writes it whole or not at all. Where the package is read-only, commands only start more slowly. */
export function writeCodeCache(path: string, build: string, chunks: ReadonlyMap<string, () => Compiled>): void {
  const draft = `${path}.${process.pid}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    accessSync(dirname(path), constants.W_OK);
    const entries = Array.from(chunks, ([name, read]) => ({ name, ...read() }));
    const index: Index = entries.map(({ name, source, code }) => [name, Buffer.byteLength(source), code.length]);
    const parts = entries.flatMap(({ source, code }) => [Buffer.from(source), code]);
    const copy = [Buffer.from(`${JSON.stringify([build, index])}\n`), ...parts];
    try {
      writeFileSync(draft, Buffer.concat([...copy, ...copy]));
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // The command has done its work, and a cache is no part of it.
  }
}
