import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { type Entries, writeZip } from './archive.js';
import { programName } from './platforms.js';
import type { Executable, Product } from './product.js';

const PHASES: Readonly<Record<string, string>> = { alpha: 'a', beta: 'b', rc: 'rc' };

/** A wheel with no Python in it: an installer puts what is in `scripts` on the PATH as it is. */
export function writeWheel(folder: string, product: Product, { platform, bytes }: Executable): void {
  const version = pep440(product.version);
  const name = `tagwright-${version}`;
  const tag = `py3-none-${platform.wheel}`;
  const info = `${name}.dist-info`;
  const entries: Entries = {
    [`${name}.data/scripts/${programName(platform)}`]: bytes,
    ...Object.fromEntries(Object.entries(product.notices).map(([file, text]) => [`${info}/${file}`, text])),
    [`${info}/METADATA`]: fields({
      'Metadata-Version': '2.1',
      Name: 'tagwright',
      Version: version,
      Summary: product.description,
      License: product.license,
    }),
    [`${info}/WHEEL`]: fields({ 'Wheel-Version': '1.0', Generator: 'tagwright', 'Root-Is-Purelib': 'false', Tag: tag }),
  };
  const rows = Object.entries(entries).map(
    ([path, content]) =>
      `${path},sha256=${createHash('sha256').update(content).digest('base64url')},${Buffer.byteLength(content)}\n`,
  );
  const record = `${rows.join('')}${info}/RECORD,,\n`;
  writeZip(join(folder, `${name}-${tag}.whl`), { ...entries, [`${info}/RECORD`]: record });
}

function fields(values: Readonly<Record<string, string>>): string {
  return Object.entries(values)
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('');
}

function pep440(version: string): string {
  const [, release, phase, number] = /^([\d.]+)(?:-(alpha|beta|rc)\.(\d+))?$/.exec(version) ?? [];
  if (!release) throw new Error(`Python has no spelling for the version ${version}. Use alpha.N, beta.N or rc.N.`);
  return phase ? `${release}${PHASES[phase]}${number}` : release;
}
