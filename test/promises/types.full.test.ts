import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support/cli.js';
import { CHECKOUT } from '../support/package.js';
import { scratchFolder } from '../support/repository.js';

const RELEASED = join(CHECKOUT, 'test/promises/released');

/** A result may gain keys, and a choice of words may gain words. */
const comparison = (released: string) => `
type Open<T> = T extends string ? string
  : T extends (...args: infer Args) => infer Result ? (...args: Args) => Open<Result>
  : T extends new (...args: infer Args) => infer Made ? new (...args: Args) => Open<Made>
  : T extends Promise<infer Value> ? Promise<Open<Value>>
  : T extends object ? { [Key in keyof T]: Open<T[Key]> }
  : T;
declare const now: typeof import(${JSON.stringify(join(CHECKOUT, 'dist/index.js'))});
export const kept: Open<typeof import(${JSON.stringify(join(RELEASED, released, 'index.js'))})> = now;
`;

test.each(readdirSync(RELEASED))('a program that compiled against %s still compiles', (released) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'compare.ts'), comparison(released));
  const flags = ['--strict', '--noEmit', '--module', 'preserve', '--target', 'es2022'];
  const compiler = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
  expect(run(folder, process.execPath, [compiler, ...flags, 'compare.ts'])).toMatchObject({ status: 0, stdout: '' });
});
