import { writeFileSync } from 'node:fs';
import { crc32, deflateRawSync } from 'node:zlib';

/** Each file's path in an archive, and its content. A buffer is a program, and gets the run bit. */
export type Entries = Readonly<Record<string, string | Buffer>>;

const [NEEDS_ZIP_2, MADE_ON_UNIX, UTF_8, DEFLATE] = [20, 0x300, 0x800, 8];
/** Always 1 January 1980, so that the same files give the same archive. */
const DATE = 0x21;

/** One executable goes into three packages, and takes most of a build's time to compress. */
const compressed = new WeakMap<Buffer, Buffer>();

/** Wheels and NuGet packages are zip files. Zip libraries would compress an executable again for each. */
export function writeZip(path: string, entries: Entries): void {
  const [files, directory]: [Buffer[], Buffer[]] = [[], []];
  for (const [entry, content] of Object.entries(entries)) {
    const [bytes, mode] = typeof content === 'string' ? [Buffer.from(content), 0o100644] : [content, 0o100755];
    const data = compressed.get(bytes) ?? deflateRawSync(bytes);
    compressed.set(bytes, data);
    const name = Buffer.from(entry);
    const header = [
      shorts(NEEDS_ZIP_2, UTF_8, DEFLATE, 0, DATE),
      longs(crc32(bytes), data.length, bytes.length),
      shorts(name.length, 0),
    ];
    const place = [shorts(0, 0, 0), longs(mode * 0x10000, sizeOf(files))];
    directory.push(longs(0x02014b50), shorts(MADE_ON_UNIX | NEEDS_ZIP_2), ...header, ...place, name);
    files.push(longs(0x04034b50), ...header, name, data);
  }
  const count = Object.keys(entries).length;
  const end = [longs(0x06054b50), shorts(0, 0, count, count), longs(sizeOf(directory), sizeOf(files)), shorts(0)];
  writeFileSync(path, Buffer.concat([...files, ...directory, ...end]));
}

function sizeOf(parts: readonly Buffer[]): number {
  return parts.reduce((size, part) => size + part.length, 0);
}

function shorts(...values: number[]): Buffer {
  return Buffer.from(Uint16Array.from(values).buffer);
}

function longs(...values: number[]): Buffer {
  return Buffer.from(Uint32Array.from(values).buffer);
}
