import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { IS_STANDALONE } from '../../support/cli.js';
import { scratchFolder } from '../../support/repository.js';
import { KEY, tagwrightInTerminal } from '../../support/terminal.js';
import { addHook, entered, lastMessage, prompt, staged } from './session.js';

const rules = (own: object) => ({
  '.commitlintrc.json': JSON.stringify({ extends: ['@commitlint/config-conventional'], rules: own }),
});

it.each([80, 40])('asks, suggests, previews and commits, at %i columns', async (columns) => {
  const repository = staged();
  repository.commit('chore(search): tidy');
  repository.stage({ 'src/search/b.ts': 'b' });
  repository.branch('feature/512-labels');
  const terminal = await prompt(repository, [], { columns });
  await terminal.answer('A new feature', entered('fea'));
  await terminal.answer(/❯ +search +1 file staged/, KEY.enter);
  await terminal.answer('86 left', 'match labels');
  await terminal.answer('74 left', KEY.enter);
  await terminal.answer('? Body', entered('One.', '', 'Two.', '', ''));
  await terminal.answer('? Breaking', entered('y', 'quote a colon'));
  await terminal.answer(/❯ +Refs #512/, KEY.down, KEY.enter);
  await terminal.answer('? Commit?', KEY.enter);
  expect(await terminal.exit()).toBe(0);
  expect(terminal.screen).toContain(`✔ Type › feat
✔ Scope › search
✔ Subject › match labels
✔ Body › One.

  Two.
✔ Breaking change? › Yes
✔ What breaks › quote a colon
✔ Issues › Closes #512

│ feat(search)!: match labels
│
│ One.
│
│ Two.
│
│ BREAKING CHANGE: quote a colon
│ Closes #512

  this commit  major
  next release 1.4.2 → 2.0.0

✔ Commit? › Yes`);
  expect(lastMessage(repository)).toBe(
    'feat(search)!: match labels\n\nOne.\n\nTwo.\n\nBREAKING CHANGE: quote a colon\nCloses #512',
  );
});

it('asks for a subject, a body and a bump in the +semver style', async () => {
  const repository = staged();
  repository.configure({ style: 'semver' });
  const terminal = await prompt(repository);
  terminal.type(entered('Add search', '', 'm', ''));
  await terminal.exit();
  expect(terminal.screen.match(/(?<=^✔ )\w+/gm)).toEqual(['Subject', 'Body', 'Bump', 'Commit']);
  expect(lastMessage(repository)).toBe('Add search\n\n+semver: minor');
});

it('refuses an answer at its question, and offers the repair', async () => {
  const repository = staged(rules({ 'scope-empty': [2, 'never'], 'references-empty': [2, 'never'] }));
  repository.configure({ prompt: { skip: ['body', 'breaking', 'issues'] } });
  const terminal = await prompt(repository, ['--type', 'fix']);
  expect(terminal.screen).not.toContain('(none)');
  terminal.type(entered('a(b)'));
  await terminal.answer('cannot hold round brackets', KEY.ctrl('u'), entered('ui', 'Trim names.'));
  await terminal.answer('Tab changes it to: trim names', KEY.tab, entered('', ''));
  await terminal.answer('References may not be empty', entered('9', ''));
  await terminal.exit();
  expect(lastMessage(repository)).toBe('fix(ui): trim names\n\nRefs #9');
});

it('offers the types and scopes of the rules in force', async () => {
  const types = { 'type-enum': [2, 'always', ['wip', 'feat']], 'scope-enum': [2, 'always', ['db', 'ui']] };
  const terminal = await prompt(staged(rules(types)));
  expect(await terminal.sees('+semver')).toMatch(/feat +A new feature\n +wip\n +\+semver/);
  terminal.type(entered('w'));
  expect(await terminal.sees(/\? Scope.*ui/s)).toMatch(/\(none\)\n +db\n +ui\n +Shift-Tab goes back$/);
});

it('takes the whole header as the subject under a parser preset with a form of its own', async () => {
  const parserOpts = { headerPattern: String.raw`^\[(\w+)\] (.+)$`, headerCorrespondence: ['type', 'subject'] };
  const config = { parserPreset: { parserOpts }, rules: { 'type-empty': [2, 'never'] } };
  const repository = staged({ '.commitlintrc.json': JSON.stringify(config) });
  const terminal = await prompt(repository);
  terminal.type(entered('[fix] trim', '', '', ''));
  await terminal.exit();
  expect(lastMessage(repository)).toBe('[fix] trim');
});

it('goes back to the subject when the "!" makes the header too long', async () => {
  const repository = staged(rules({ 'header-max-length': [2, 'always', 12] }));
  const terminal = await prompt(repository);
  terminal.type(entered('fix', '', 'cut all', '', 'y', '', ''));
  await terminal.answer('1 too many', KEY.ctrl('w'), entered('it', ''));
  await terminal.exit();
  expect(lastMessage(repository)).toBe('fix!: cut it\n\nBREAKING CHANGE: cut it');
});

it('does not offer to commit what a rule outside the questions refuses', async () => {
  const terminal = await prompt(staged(rules({ 'signed-off-by': [2, 'always', 'Signed-off-by:'] })));
  terminal.type(entered('fix', '', 'trim', '', '', ''));
  expect(await terminal.sees('No, cancel')).toMatch(/signed-off-by.*What now\? ›\n❯ +Edit an answer/s);
});

it('says that nothing is staged before the first question', async () => {
  const repository = staged();
  repository.git('reset', '--hard');
  const terminal = tagwrightInTerminal(repository.dir, ['commit']);
  expect(await terminal.exit()).toBe(1);
  expect(terminal.screen).toMatch(/^✖ Nothing is staged/);
});

it.each([
  ['Esc at a list', '', '? Type', KEY.escape],
  ['Ctrl-C at a text', entered('fix', ''), '? Subject', KEY.ctrl('c')],
  ['Esc at the preview', entered('fix', '', 'trim', '', '', ''), '? Commit?', KEY.escape],
  ['"No" at the preview', entered('fix', '', 'trim', '', '', ''), '? Commit?', entered('n')],
])('exits with 130 and commits nothing on %s', async (_, before, question, key) => {
  const repository = staged();
  const terminal = await prompt(repository);
  terminal.type(before);
  await terminal.answer(question, key);
  expect(await terminal.exit()).toBe(130);
  expect(lastMessage(repository)).toBe('chore: begin');
  expect(terminal.emulator.modes.bracketedPasteMode).toBe(false);
});

it('keeps what was being typed when it is cancelled', async () => {
  const repository = staged();
  const terminal = await prompt(repository);
  terminal.type(entered('fix', 'ui', 'trim'), 'Half a thou', KEY.ctrl('c'));
  await terminal.exit();
  expect(repository.tagwright('commit', '--retry', '--dry-run').stdout).toBe('fix(ui): trim\n\nHalf a thou\n');
});

it('keeps what was being typed when its terminal closes', async () => {
  const repository = staged();
  const terminal = await prompt(repository);
  terminal.type(entered('fix', '', 'trim'), 'Half a thou');
  await terminal.sees('thou');
  terminal.hangUp();
  await terminal.exit();
  expect(repository.tagwright('commit', '--retry', '--dry-run').stdout).toBe('fix: trim\n\nHalf a thou\n');
});

it.skipIf(IS_STANDALONE)('has kept it by the time that a late hang-up signal can end it', async () => {
  const repository = staged();
  const preload = join(scratchFolder(), 'late-signal.cjs');
  writeFileSync(
    preload,
    `process.on('removeListener', (name) => name === 'SIGHUP' && process.kill(process.pid, name));`,
  );
  const terminal = await prompt(repository, [], { env: { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` } });
  terminal.type(entered('fix', '', 'trim'), 'Half a thou', KEY.ctrl('c'));
  expect(await terminal.exit()).toBe(129);
  expect(repository.tagwright('commit', '--retry', '--dry-run').stdout).toBe('fix: trim\n\nHalf a thou\n');
});

it('reopens the answers for editing after pre-commit has failed', async () => {
  const repository = staged();
  addHook(repository, 'pre-commit', 'test -f mended || { echo "tests fail"; exit 1; }');
  const first = await prompt(repository);
  first.type(entered('fix', 'ui', 'trim', 'Why.', '', '', '', '3', ''));
  expect(await first.exit()).toBe(1);
  expect(first.screen).toMatch(/tests fail.*tagwright commit --retry/s);

  repository.write('mended', '');
  const second = await prompt(repository, ['--retry']);
  second.type(entered('e', 'ss', ' names', ''));
  expect(await second.exit()).toBe(0);
  expect(lastMessage(repository)).toBe('fix(ui): trim names\n\nWhy.\n\nRefs #3');
});

it('fills in the answers from HEAD for --amend, and lets each be edited again after the preview', async () => {
  const repository = staged();
  repository.commit('feat!: drop v1\n\nBREAKING CHANGE: use v2\nAcked-by: Test');
  const terminal = await prompt(repository, ['--amend']);
  await terminal.answer('1.4.2 → 2.0.0', entered('e', 'bb', 'n'));
  await terminal.answer('1.4.2 → 1.5.0', KEY.enter);
  await terminal.exit();
  expect(repository.git('log', '--format=%B')).toBe('feat: drop v1\n\nAcked-by: Test\n\nchore: begin');
});

it('gives no type to a message that is sound without one, unless it is chosen', async () => {
  const repository = staged();
  repository.commit('Revert "feat: add tabs"');
  const terminal = await prompt(repository, ['--amend']);
  terminal.type(KEY.enter);
  expect(await terminal.exit()).toBe(0);
  expect(lastMessage(repository)).toBe('Revert "feat: add tabs"');
});

it("opens Git's editor on the body and on the whole message", async () => {
  const repository = staged();
  repository.git('config', 'core.editor', String.raw`sh -c 'printf "\n#1 is related\r\n" >>"$0"'`);
  const terminal = await prompt(repository, ['--type=fix', '--scope=']);
  terminal.type(entered('trim'), 'Typed.', KEY.ctrl('o'));
  await terminal.answer('#1 is related', entered('', '', ''));
  await terminal.answer('? Commit?', entered('o'));
  await terminal.answer(/(Commit\?.*){2}/s, KEY.enter);
  await terminal.exit();
  expect(lastMessage(repository)).toBe('fix: trim\n\nTyped.\n\n#1 is related\n\n#1 is related');
});

it('keeps the body when the editor fails', async () => {
  const terminal = await prompt(staged(), ['--type=fix', '--scope='], { env: { GIT_EDITOR: 'false' } });
  terminal.type(entered('trim'), 'Typed.', KEY.ctrl('o'));
  expect(await terminal.sees('The editor "false" failed')).toContain('? Body › Typed.');
});

it('asks nothing when the flags make a whole message', async () => {
  const repository = staged();
  expect(await tagwrightInTerminal(repository.dir, ['commit', '-t', 'fix', '-m', 'trim']).exit()).toBe(0);
  expect(lastMessage(repository)).toBe('fix: trim');
});
