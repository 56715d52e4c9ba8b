import { expect, test } from 'vitest';
import { shellLine } from '../../../src/core/text/shell.js';
import { hasTool, run } from '../../support/cli.js';

test('leaves plain words bare', () => {
  expect(shellLine(['git', 'push', 'origin', '@shop/api@1.2.0+7'])).toBe('git push origin @shop/api@1.2.0+7');
});

test.skipIf(!hasTool('sh', ['-c', ':']))('a shell reads each word back as it was', () => {
  const words = ['', 'a$(x)', "it's", 'two words', 'ü/ß', '`x`', '*', '~', 'a\nb', '\\'];
  const { stdout } = run('.', 'sh', ['-c', `printf '%s\\0' ${shellLine(words)}`]);
  expect(stdout.split('\0').slice(0, -1)).toEqual(words);
});
