import { expect, test } from 'vitest';

test.each(['first', 'second'])('a variable that a test sets is gone in the next: %s', (value) => {
  expect([process.env.LEFT_BEHIND, process.env.NO_COLOR]).toEqual([undefined, '1']);
  Object.assign(process.env, { LEFT_BEHIND: value, NO_COLOR: value });
});
