import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffLines } from '../../../src/core/text/file-diff.js';

test('numbers the lines as in the whole file', () => {
  const hunk = ['@@ -3,5 +3,5 @@', ' c', ' d', '-e', '+E', ' f', ' g'];
  expect(diffLines('a\nb\nc\nd\ne\nf\ng\nh\n', 'a\nb\nc\nd\nE\nf\ng\nh\n')).toEqual(hunk);
});

test('the diff turns the one text into the other', () => {
  const text = fc.array(fc.constantFrom('a\n', 'b\n', 'c\n'), { maxLength: 30 }).map((lines) => lines.join(''));
  const holds = (start: string, old: string, now: string, end: string) => {
    const [before, after] = [start + old + end, start + now + end];
    expect(applyPatch(before, `${diffLines(before, after).join('\n')}\n`)).toBe(after);
  };
  fc.assert(fc.property(text, text, text, text, holds), { seed: 1 });
});
