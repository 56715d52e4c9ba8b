import { expect, test } from 'vitest';
import { retryWhileInUse } from '../../../src/io/disk/in-use.js';

/** Changes a file that refuses with `code` until `freeAfter` milliseconds have been waited. */
function change(code: string, freeAfter: number): () => string {
  let waited = 0;
  const attempt = (): string => {
    if (waited < freeAfter) throw Object.assign(new Error(code), { code });
    return 'changed';
  };
  return () =>
    retryWhileInUse('package.json', attempt, (ms) => {
      waited += ms;
    });
}

test.each(['EPERM', 'EACCES', 'EBUSY'])('a file that answers %s is changed once it is let go', (code) => {
  expect(change(code, 1500)()).toBe('changed');
});

test('a file that stays open is named, with the cause', () => {
  expect(change('EPERM', 3000)).toThrow(
    expect.objectContaining({ code: 'file-in-use', message: expect.stringMatching(/^package\.json .*has it open/) }),
  );
});

test('any other failure is not waited out', () => {
  expect(change('ENOSPC', 1)).toThrow('ENOSPC');
});
