import { expect, it } from 'vitest';
import { openRepository } from '../../../src/io/git/repository.js';
import { saveDraft } from '../../../src/jobs/commit/draft.js';
import { call } from '../../support/call.js';
import { releasedRepository } from '../../support/repository.js';
import { KEY, runInTerminal, type TestTerminal, tagwrightInTerminal } from '../../support/terminal.js';
import { entered, lastMessage, prompt } from './session.js';

const BACK = '\x1b[Z';
const LONG = 'src/search/a-name-that-is-too-long-for-a-narrow-screen.ts';

/** Whether the terminal itself had to break a row, which the prompt could then not redraw. */
function overflows({ emulator }: TestTerminal) {
  const buffer = emulator.buffer.active;
  return Array.from({ length: buffer.length }, (_, row) => buffer.getLine(row)?.isWrapped).includes(true);
}

it.each([80, 40])('picks files, goes back, skips and edits one answer, at %i columns', async (columns) => {
  const repository = releasedRepository('v1.4.2', { 'src/search/a.ts': '', 'src/search/b.ts': '' });
  await call(repository.dir, ['init']);
  for (const path of ['src/search/a.ts', 'src/search/b.ts', LONG]) repository.write(path, 'changed');
  const terminal = runInTerminal(repository.path('src'), 'git', ['c'], { columns });

  await terminal.answer(/Space ticks.*Enter stages this one/s, 'a');
  await terminal.answer('Enter stages 3 files', KEY.down, ' ');
  await terminal.answer(/\[x\] src\/search\/a\.ts\n❯ +\[ \] .*\n +\[x\] .*screen\.ts \(new\)/, KEY.enter);
  expect(await terminal.sees('+semver')).not.toContain('goes back');
  terminal.type(BACK, entered('fea'), 'se');
  await terminal.answer(/❯ +search.*\n +se +as typed\n +Shift-Tab goes back$/, KEY.down, KEY.enter, 'half');
  await terminal.answer(/✔ Scope › se\n.*half.*Tab skips to the preview.*Shift-Tab goes back$/s, BACK, BACK);
  await terminal.answer(/2 files\n\? Type ›\n❯ +feat/, entered('fi', 'sea'));
  await terminal.answer(
    /2 files\n✔ Type › fix\n✔ Scope › search\n\? Subject › half\n/,
    entered(' done', '', 'y'),
    'all',
  );
  await terminal.answer('What breaks › all', BACK);
  await terminal.answer(/none\n\? Breaking change\? ›\n +No\n❯ +Yes\n +Shift-Tab goes back$/, KEY.enter, KEY.tab);
  await terminal.answer(/BREAKING CHANGE: all.*\? Commit\?.*goes back$/s, BACK);
  await terminal.answer(/\? Breaking change\?/, entered('n', 'e'));
  await terminal.answer(/\? Edit ›\n❯ +Type +fix\n +Scope +search\n +Subject +half done\n/, BACK);
  await terminal.answer(/patch\n.*1\.4\.3\n\n\? Commit\?/, entered('e', 'i', '7'));
  await terminal.sees(/Refs #7.*\? Commit\?/s);
  expect(overflows(terminal)).toBe(false);
  terminal.type(KEY.enter);

  expect(await terminal.exit()).toBe(0);
  expect(lastMessage(repository)).toBe('fix(search): half done\n\nRefs #7');
  expect(repository.git('status', '--porcelain')).toBe(' M src/search/b.ts');
});

it.each([80, 40])('retries and rewords from the question that fails, at %i columns', async (columns) => {
  const repository = releasedRepository('v1.4.2');
  for (const message of ['fix:trim', 'Add tabs']) repository.commit(message);
  saveDraft(openRepository(repository.dir), 'feet: sort names');

  const retry = await prompt(repository, ['-r', '--allow-empty'], { columns });
  await retry.answer(/^\? Type ›\n.*❯ +feat/s, KEY.enter);
  await retry.answer('? Commit?', KEY.enter);
  expect(await retry.exit()).toBe(0);

  const before = repository.git('rev-parse', 'HEAD');
  const cancelled = tagwrightInTerminal(repository.dir, ['reword'], { columns });
  await cancelled.answer('? Type', KEY.escape);
  expect(await cancelled.exit()).toBe(130);
  expect(repository.git('rev-parse', 'HEAD')).toBe(before);

  const reword = tagwrightInTerminal(repository.dir, ['reword'], { columns });
  await reword.answer(/1 of 1\n│ Add tabs\n\n\? Type/, entered('feat'));
  await reword.answer('Tab changes it to: add tabs', KEY.tab, KEY.enter);
  await reword.sees('? Reword?');
  expect(overflows(reword)).toBe(false);
  reword.type(KEY.enter);
  expect(await reword.exit()).toBe(0);
  expect(repository.git('log', '--format=%s', 'v1.4.2..')).toBe('feat: sort names\nfeat: add tabs\nfix: trim');
});

it("lets Git's own dialogue pick the hunks of --patch, before the questions", async () => {
  const repository = releasedRepository('v1.4.2', { a: 'a\n', b: 'b\n', c: 'c\n' });
  for (const path of ['a', 'b', 'c']) repository.write(path, 'changed\n');
  const terminal = tagwrightInTerminal(repository.dir, ['commit', '-p', 'a', 'b']);
  await terminal.answer('Stage this hunk', entered('y'));
  await terminal.answer(/(Stage this hunk.*){2}/s, entered('n'));
  await terminal.answer('? Type', entered('fix', ''), 'trim', KEY.tab, KEY.enter);
  expect(await terminal.exit()).toBe(0);
  expect(repository.git('status', '--porcelain')).toBe(' M b\n M c');
});
