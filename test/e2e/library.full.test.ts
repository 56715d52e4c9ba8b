import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, succeed, usePackedPackage } from '../support/package.js';
import { releasedRepository } from '../support/repository.js';

const packed = usePackedPackage();

const CONSUMER = `
import { applyRelease, lintMessage, nextVersion, parseMessage, planRelease, TagwrightError } from 'tagwright';

const type: string | null = parseMessage('feat: a').type;
const valid: boolean = (await lintMessage('stuff')).valid;
const next: string | null = (await nextVersion()).next;
await applyRelease(await planRelease());
const code = await nextVersion({ package: 'none' }).catch((error) => error instanceof TagwrightError && error.code);
console.log(JSON.stringify({ type, valid, next, code }));

// @ts-expect-error Declarations that had decayed to "any" would let this pass.
export const wrong: number = parseMessage('feat: a').header;
`;

test('the packed library compiles for a strict consumer, and runs', { timeout: 600_000 }, () => {
  const repo = releasedRepository('v1.0.0', {
    'package.json': '{"type": "module"}',
    '.gitignore': 'node_modules\nuse.*\n',
  });
  succeed(repo.dir, ['npm', 'install', '--prefer-offline', '--no-save', packed.tarball]);
  repo.commit('fix: mend');
  repo.write('use.ts', CONSUMER);
  const compiler = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
  succeed(repo.dir, [process.execPath, compiler, '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts']);

  const output = JSON.parse(succeed(repo.dir, [process.execPath, 'use.js']));
  expect(output).toEqual({ type: 'feat', valid: false, next: '1.0.1', code: 'unknown-package' });
  expect(repo.git('describe')).toBe('v1.0.1');
});
