import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { compile } from './compile.js';
import { msBuildPackages, toolPackages } from './dotnet.js';
import { writeNuGetPackage } from './nuget.js';
import { PLATFORMS, platformNamed, programName } from './platforms.js';
import { describeProduct } from './product.js';
import { writeWheel } from './wheel.js';

// Makes all that a release holds beside the npm package, for every platform, or for those that are named.
// `here` names this one.

const FOLDER = 'build/packages';

const names = process.argv.slice(2);
const platforms = names.length > 0 ? names.map((name) => platformNamed(name === 'here' ? undefined : name)) : PLATFORMS;
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });

const code = await bundle('build/bundle');
const product = describeProduct(code);
const executables = platforms.map((platform) => {
  const path = join(FOLDER, programName(platform, `tagwright-${platform.name}`));
  compile(code, platform, path);
  return { platform, bytes: readFileSync(path) };
});
for (const [name, text] of Object.entries(product.notices)) writeFileSync(join(FOLDER, name), text);
for (const executable of executables) writeWheel(FOLDER, product, executable);
for (const each of [...toolPackages(executables), ...msBuildPackages(executables, product.version)])
  writeNuGetPackage(FOLDER, product, each);

const sumOf = (name: string): string =>
  createHash('sha256')
    .update(readFileSync(join(FOLDER, name)))
    .digest('hex');
const sums = readdirSync(FOLDER).map((name) => `${sumOf(name)}  ${name}\n`);
writeFileSync(join(FOLDER, 'SHA256SUMS'), sums.join(''));
