// Adds a release to the record that later builds are held to: npm run record -- VERSION [BUILT-CHECKOUT]
import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import isolate from '../support/isolate.js';
import { freeze } from './frozen.js';
import { SAMPLES } from './samples.js';
import { surfaceOf } from './surface.js';

const [version, checkout = '.'] = process.argv.slice(2);
if (!version) throw new Error('Name the release: npm run record -- VERSION [BUILT-CHECKOUT]');

const cleanUp = isolate();
const build = { checkout: realpathSync(checkout), scratch: mkdtempSync(join(realpathSync(tmpdir()), 'tagwright-')) };
try {
  const samples = Object.entries(SAMPLES).map(([name, make]) => [name, freeze(build, make(build))]);
  const record = { surface: await surfaceOf(build), stored: Object.fromEntries(samples) };
  const folder = join('test/promises/released', version);
  // This fails for a release that is recorded already, as a record never changes.
  mkdirSync(folder);
  copyFileSync(join(build.checkout, 'dist/index.d.ts'), join(folder, 'index.d.ts'));
  for (const [name, data] of Object.entries(record)) {
    writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(data, null, 2)}\n`);
  }
} finally {
  rmSync(build.scratch, { recursive: true, force: true });
  cleanUp();
}
