import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cleanMessage } from '../../../src/core/message/clean.js';
import { run } from '../../support/cli.js';
import { runs } from '../../support/odd-messages.js';
import { scratchFolder } from '../../support/repository.js';

it('cleans as git stripspace does', () => {
  const folder = scratchFolder();
  const pieces = fc.constantFrom('a', '#', ';', ' ', '\t', '\n', '\n', '\r\n', '\r', '\u00a0', '\f', '\v');
  const texts = fc.array(pieces, { maxLength: 30, size: 'max' }).map((list) => list.join(''));
  const property = fc.property(texts, fc.constantFrom('#', ';'), fc.boolean(), (text, comment, strips) => {
    const args = ['-c', `core.commentChar=${comment}`, 'stripspace', ...(strips ? ['--strip-comments'] : [])];
    const { message } = cleanMessage(text, { cleanup: strips ? 'strip' : 'whitespace', comment });
    expect(message).toBe(run(folder, 'git', args, { input: text }).stdout.replace(/\n$/, ''));
  });
  fc.assert(property, runs(80));
});
