import { expect, it } from 'vitest';
import { cleanMessage } from '../../../src/core/message/clean.js';

const CUT = '------------------------ >8 ------------------------';

it('cuts at the cut line, and gives back all that it dropped', () => {
  expect(cleanMessage(`fix: a\n# note\n\n# ${CUT}\n+diff\n`, { cleanup: 'strip' })).toEqual({
    message: 'fix: a',
    dropped: `# note\n# ${CUT}\n+diff\n`,
  });
});

it('keeps white space under verbatim', () => {
  expect(cleanMessage('fix: a \n\n\n# b\n', { cleanup: 'verbatim' }).message).toBe('fix: a \n\n\n# b');
});

it.each([
  ['#12 is mended\n\n; Please enter the message\n;\n', '#12 is mended'],
  [`#12 is mended\n; ${CUT}\n# diff\n`, '#12 is mended'],
  ['fix: a\n\n# help\n', 'fix: a'],
])("under auto, takes the comment character from Git's own lines in %j", (text, message) => {
  expect(cleanMessage(text, { cleanup: 'strip', comment: 'auto' }).message).toBe(message);
});

it('takes a comment string of several characters', () => {
  expect(cleanMessage('fix: a\n// b\n/c\n', { cleanup: 'strip', comment: '//' }).message).toBe('fix: a\n/c');
});
