import { expect, it } from 'vitest';
import { KEY } from '../../support/terminal.js';
import { entered, lastMessage, pasted, prompt, staged } from './session.js';

const AT_SUBJECT = ['--type=fix', '--scope=', '--issues='];

it('keeps the cursor in place in text that wraps and has wide characters', async () => {
  const terminal = await prompt(staged(), AT_SUBJECT, { columns: 40 });
  terminal.type(
    'a rather long subject that wraps 日本語 👩‍💻 end',
    KEY.left.repeat(4),
    KEY.backspace,
    KEY.left,
    KEY.left,
    '|',
  );
  expect(await terminal.sees('|')).toMatch(
    /^\? Subject › a rather long subject that\n {2}wraps 日本\|語 {2}end\n {2}\d+ left\n {2}Tab skips to the preview$/,
  );
  await expect.poll(() => terminal.beforeCursor).toBe('  wraps 日本|');
  terminal.type(KEY.home, '\x1bf', KEY.ctrl('k'), 'n edit');
  expect(await terminal.sees('an edit')).toMatch(/^\? Subject › an edit\n {2}88 left\n {2}Tab skips to the preview$/);
});

it('takes a paste as text: its line ends submit nothing, and its escapes are dropped', async () => {
  const repository = staged();
  const terminal = await prompt(repository, AT_SUBJECT);
  terminal.type(
    pasted('trim\rnames\r'),
    entered(' too'),
    pasted('One.\r\r\r\r\tTwo\x07.'),
    KEY.ctrl('d'),
    entered('', ''),
  );
  await terminal.exit();
  expect(lastMessage(repository)).toBe('fix: trim names too\n\nOne.\n\n\tTwo.');
});

it('scrolls a body that is taller than the screen, and edits any line of it', async () => {
  const terminal = await prompt(staged(), AT_SUBJECT, { rows: 10 });
  const lines = Array.from({ length: 30 }, (_, index) => `line ${index}`);
  terminal.type(entered('trim'), pasted(lines.join('\r')), KEY.up.repeat(20), KEY.end, '!', KEY.tab);
  const screen = await terminal.sees('? Breaking');
  expect(screen.match(/line \d+!?/g)).toEqual(lines.with(9, 'line 9!'));
});

it('shows the escapes in an earlier message as text', async () => {
  const repository = staged();
  repository.commit('fix(\x1b[2Ja): clear \x1b[2J');
  const terminal = await prompt(repository, ['--amend', '--type=fix', '--scope=']);
  terminal.type(entered('e', 'ss'));
  await terminal.sees('? Subject');
  await terminal.sees(String.raw`clear \x1b[2J`);
  expect(terminal.raw).not.toContain('\x1b[2J');
});

it('completes a suggestion with Tab, and takes what was typed where nothing starts so', async () => {
  const terminal = await prompt(staged(), ['--type=fix']);
  terminal.type('sea');
  await terminal.answer(/❯ +search.*\n +sea +as typed/, KEY.tab, entered('es'));
  await terminal.sees('✔ Scope › searches');
});

it.each([
  ['paints', { NO_COLOR: undefined }, true],
  ['does not paint under NO_COLOR', {}, false],
])('%s', async (_, env, isPainted) => {
  const terminal = await prompt(staged(), AT_SUBJECT, { env });
  terminal.type(entered('trim', ''));
  await terminal.sees('? Breaking');
  expect(terminal.raw.includes('\x1b[36m')).toBe(isPainted);
});
