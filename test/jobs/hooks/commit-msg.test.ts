import { expect, it } from 'vitest';
import { loadDraft } from '../../../src/jobs/commit/draft.js';
import { checkedBy } from '../../support/checked.js';
import { run } from '../../support/cli.js';
import { createRepository, releasedRepository, scratchFolder, TestRepository } from '../../support/repository.js';

const checked = (repository = createRepository()) => checkedBy(repository, 'commit-msg');
const commit = (repository: TestRepository, ...args: string[]) =>
  run(repository.dir, 'git', ['commit', '--quiet', '--allow-empty', ...args]);
const stored = (repository: TestRepository) => repository.git('log', '-1', '--format=%B');
const draft = (repository: TestRepository) =>
  loadDraft({ gitDir: repository.git('rev-parse', '--absolute-git-dir') }).message;

/** Commits through an editor that types `typed` above Git's own text, and saves by `save`. */
function commitByEditor(repository: TestRepository, typed: string, { flags = [] as string[], save = 'text' } = {}) {
  const edit = `const text = ${JSON.stringify(typed)} + fs.readFileSync(process.argv[2], 'utf8');`;
  repository.write('.git/editor.cjs', `const fs = require('fs'); ${edit} fs.writeFileSync(process.argv[2], ${save});`);
  const env = { GIT_EDITOR: `"${process.execPath}" .git/editor.cjs` };
  return run(repository.dir, 'git', ['commit', '--quiet', '--allow-empty', ...flags], { env });
}

it('is silent on a message that complies', () => {
  expect(commit(checked(), '-m', 'fix: trim names')).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

it('refuses a slip, saves the message, and says how to get it back', () => {
  const repository = checked();
  const { status, stderr } = commit(repository, '-m', 'fix:trim', '-m', 'A long story.');
  expect(status).toBe(1);
  expect(stderr).toMatch(/Write: fix: trim\n.*tagwright commit --retry/);
  expect(draft(repository)).toBe('fix:trim\n\nA long story.');
});

it('judges a line that starts with "#" only where Git keeps it', () => {
  const repository = checked();
  expect(commit(repository, '-m', '#77 mend the login').stderr).toContain('| #77 mend the login');
  expect(commitByEditor(repository, '#77 mend the login\nfix: mend it\n').status).toBe(0);
  expect(stored(repository)).toBe('fix: mend it');
  repository.git('config', 'commit.cleanup', 'whitespace');
  expect(commitByEditor(repository, '#77 mend the login\nfix: mend it\n').status).toBe(1);
});

it('passes over comments when a script has set GIT_EDITOR=: itself', () => {
  const repository = checked();
  repository.commit('fix: trim');
  repository.git('config', 'core.commentChar', ';');
  const amend = ['commit', '--quiet', '--amend', '--allow-empty'];
  expect(run(repository.dir, 'git', amend, { env: { GIT_EDITOR: ':' } })).toMatchObject({ status: 0, stderr: '' });
});

it.each([
  ['as it is', 'text'],
  ['with a byte-order mark', '"\\ufeff" + text'],
  ['as UTF-16', 'Buffer.from("\\ufeff" + text, "utf16le")'],
  ['with carriage returns alone', 'text.replaceAll("\\n", "\\r")'],
  ['with CRLF', 'text.replaceAll("\\n", "\\r\\n")'],
])('stores the message alone from a verbose file saved %s', (_how, save) => {
  const repository = checked();
  repository.stage({ 'a.txt': `${'long '.repeat(40)}\nBREAKING CHANGES: in a file\n` });
  expect(commitByEditor(repository, 'fix: keep the café\n', { flags: ['--verbose'], save })).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(stored(repository)).toBe('fix: keep the café');
});

it('repairs under lint.fix, in the encoding that the repository declares', () => {
  const repository = checked();
  repository.configure({ lint: { fix: true } });
  repository.git('config', 'i18n.commitEncoding', 'ISO-8859-1');
  repository.git('config', 'i18n.logOutputEncoding', 'UTF-8');
  repository.write('.git/message', Buffer.from('Fix:Keep the café.', 'latin1'));
  expect(commit(repository, '--file=.git/message')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Repaired'),
  });
  expect(stored(repository)).toBe('fix: keep the café');
});

it('lets a fixup and an exempt author through', () => {
  const repository = checked(releasedRepository());
  repository.configure({ lint: { exempt: { authors: ['Bot[bot]'] } } });
  expect(commit(repository, '--fixup=HEAD').status).toBe(0);
  expect(commit(repository, '--author=bot[bot] <bot@example.com>', '-m', 'Bump it').status).toBe(0);
  expect(commit(repository, '-m', 'Bump it').status).toBe(1);
});

it('saves the message when the configuration is what is broken', () => {
  const repository = checked();
  repository.write('.commitlintrc.json', '{ "extends": ');
  expect(commit(repository, '-m', 'fix: trim').stderr).toMatch(/\.commitlintrc\.json cannot be read.*commit --retry/s);
  expect(draft(repository)).toBe('fix: trim');
});

it("keeps a linked worktree's draft in its own Git folder", () => {
  const repository = checked(releasedRepository());
  const worktree = new TestRepository(scratchFolder());
  repository.git('worktree', 'add', '--quiet', '-b', 'topic', worktree.dir);
  expect(commit(worktree, '-m', 'Trim').status).toBe(1);
  expect(draft(worktree)).toBe('Trim');
});

it.each([
  ['1.x', 'feat!: drop tabs', true],
  ['1.x', 'feat: add tabs', false],
  ['release/1.2', 'feat: add tabs', true],
  ['release/1.2', 'fix: trim', false],
  ['topic', 'feat!: drop tabs', false],
])('on %s, %j brings a warning about the line: %s', (branch, message, warns) => {
  const repository = checked(releasedRepository('v1.2.0'));
  repository.branch(branch);
  const stderr = warns ? expect.stringMatching(/^⚠ .*releases 1\.(2\.)?x only.*out-of-range/) : '';
  expect(commit(repository, '-m', message)).toMatchObject({ status: 0, stderr });
});

it("follows a GitVersion.yml's patterns", () => {
  const repository = checked();
  repository.write('GitVersion.yml', "minor-version-bump-message: '\\[new\\]'\n");
  expect(commit(repository, '-m', 'Add tabs [new]').status).toBe(0);
  expect(commit(repository, '-m', 'Trim +semver: patch').status).toBe(0);
  expect(commit(repository, '-m', 'Add tabs +semver: minor').stderr).toContain('would not bump');
});
