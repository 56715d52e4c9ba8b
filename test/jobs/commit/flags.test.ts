import { describe, expect, it } from 'vitest';
import { call } from '../../support/call.js';
import { COMMAND, run, tagwright } from '../../support/cli.js';
import { createRepository, releasedRepository } from '../../support/repository.js';
import { addHook, lastMessage, staged } from './session.js';

describe('commit, by flags', () => {
  it('takes every answer, and says what the commit does to the release', () => {
    const repository = staged();
    const flags = ['--type=feat', '--scope=api', '-m', 'drop $(v1)', '--body=Slow.', '--breaking=use v2', '--issues=7'];
    const { status, stderr } = repository.tagwright('commit', ...flags);
    expect(stderr).toContain('next release 1.4.2 → 2.0.0');
    expect(status).toBe(0);
    expect(lastMessage(repository)).toBe('feat(api)!: drop $(v1)\n\nSlow.\n\nBREAKING CHANGE: use v2\nRefs #7');
    expect(repository.tagwright('next').stdout).toBe('2.0.0\n');
  });

  it.each([
    [['--semver', 'minor', '-m', 'Add search'], 'Add search\n\n+semver: minor\n'],
    [['-m', 'fix(ui): trim\n\nWhy.'], 'fix(ui): trim\n\nWhy.\n'],
    [['-t', 'fix', '-m', 'trim', '-m', 'Why.', '-m', 'How.'], 'fix: trim\n\nWhy.\n\nHow.\n'],
    [['-m', 'fix: trim', '-m', 'One.', '--body=Two.', '--body=Three.'], 'fix: trim\n\nOne.\n\nTwo.\n\nThree.\n'],
    [
      ['-m', 'fix: trim', '-m', 'Fixes #1', '--issues=2', '--issues=closes 3', '--issues=A-4'],
      'fix: trim\n\nFixes #1\nRefs #2\nCloses #3\nRefs: A-4\n',
    ],
    [['-m', 'fix: trim', '-m', 'BREAKING CHANGE: a', '--breaking'], 'fix!: trim\n\nBREAKING CHANGE: a\n'],
    [['-m', 'fix: trim', '--breaking=a', '--breaking=b'], 'fix!: trim\n\nBREAKING CHANGE: a\nb\n'],
    [['-m', 'fix: trim', '--breaking=a', '--breaking'], 'fix!: trim\n\nBREAKING CHANGE: a\n'],
    [['-t', 'fix', '-m', 'lexer: keep tabs'], 'fix: lexer: keep tabs\n'],
    [['-t', 'fix', '-m', 'trim', '--', '-as'], 'fix: trim\n\nSigned-off-by: Test <test@example.com>\n'],
  ])('only prints the message of --dry-run %j', async (flags, message) => {
    const repository = staged();
    expect(await call(repository.dir, ['commit', '--dry-run', ...flags])).toMatchObject({ status: 0, stdout: message });
    expect(lastMessage(repository)).toBe('chore: begin');
    expect((await call(repository.dir, ['commit', '--retry'])).stderr).toContain('no-draft');
  });

  it.each([[[]], [['--type', 'fix']], [['-m', 'trim names']]])(
    'names the flags when %j is not enough',
    async (flags) => {
      const { status, stderr } = await call(staged().dir, ['commit', ...flags]);
      expect(stderr).toContain('--type TYPE --message SUBJECT');
      expect(status).toBe(2);
    },
  );

  it('saves a message that the rules refuse, so that one flag fixes it', () => {
    const repository = staged();
    const refused = repository.tagwright('commit', '--type', 'feet', '-m', 'add search', '--body', 'A long story.');
    expect(refused.stderr).toContain('"feet" is not a type');
    expect(refused.status).toBe(1);
    expect(repository.tagwright('commit', '--retry', '--type', 'feat').status).toBe(0);
    expect(lastMessage(repository)).toBe('feat: add search\n\nA long story.');
    expect(repository.tagwright('commit', '--retry').stderr).toContain('no-draft');
  });

  it.each([
    ['--body=BREAKING CHANGE: all of it', 'stray-break'],
    ['--body=not +semver: none', 'stray-marker'],
    ['--scope=a)!: b (', 'scope-format'],
    ['--type=fix!', 'type-format'],
  ])('refuses %s, which would be read as something else', async (flag, rule) => {
    const { status, stderr } = await call(staged().dir, ['commit', '--type=fix', '-m', 'trim', flag]);
    expect(stderr).toContain(rule);
    expect(status).toBe(1);
  });

  it('amends one answer, and keeps the others and the trailers', () => {
    const repository = releasedRepository('v1.4.2');
    repository.commit('feat(ui): trim\n\nWhy.\n\nAcked-by: Test', { a: 'a' });
    expect(repository.tagwright('commit', '--amend', '--type', 'fix').stderr).toContain('1.4.2 → 1.4.3');
    expect(repository.git('log', '--format=%B')).toBe('fix(ui): trim\n\nWhy.\n\nAcked-by: Test\n\nchore: begin');
  });

  it.each([
    ['feat(ui)!: drop\n\nWhy.', 'fix: trim', 'fix: trim\n\nWhy.\n'],
    ['Drop it +semver: major', 'fix: trim', 'fix: trim\n'],
    ['feat: add', 'Trim it +semver: patch', 'Trim it\n\n+semver: patch\n'],
    ['feat(ui)!: drop', 'drop it all', 'feat(ui)!: drop it all\n'],
  ])('amends %j with the header or subject %j', async (earlier, message, stdout) => {
    const repository = releasedRepository();
    repository.commit(earlier);
    expect(await call(repository.dir, ['commit', '--amend', '--dry-run', '-m', message])).toMatchObject({ stdout });
  });

  it('makes the first commit of a repository, where there is none to amend', () => {
    const repository = createRepository();
    repository.stage({ a: 'a' });
    expect(repository.tagwright('commit', '--amend').stderr).toContain('no-commits');
    expect(repository.tagwright('commit', '-m', 'feat: begin').stderr).toContain('next release 0.1.0');
    expect(lastMessage(repository)).toBe('feat: begin');
  });

  it('names the packages that are due, its own first', () => {
    const repository = releasedRepository('web@1.0.0');
    repository.tag('api@2.0.0');
    repository.configure({ packages: { api: { paths: ['api'] }, web: { paths: ['web'] } } });
    repository.commit('fix: trim', { 'api/a': '' });
    repository.stage({ 'web/a': '' });
    expect(repository.tagwright('commit', '-m', 'feat: add tabs').stderr).toBe(
      'this commit  minor\nnext release web 1.0.0 → 1.1.0\nnext release api 2.0.0 → 2.0.1\n',
    );
  });

  it('only warns where the release would be refused', () => {
    const repository = staged();
    repository.branch('1.4.x');
    const { status, stderr } = repository.tagwright('commit', '-m', 'feat: add search');
    expect(stderr).toContain('The next release is not known');
    expect(status).toBe(0);
  });
});

describe('commit, with Git', () => {
  it('passes on arguments, with paths from the current folder', () => {
    const repository = releasedRepository('v1.0.0', { 'src/a': 'a', 'src/b': 'b' });
    for (const path of ['src/a', 'src/b']) repository.write(path, 'changed');
    expect(repository.tagwright('commit', '-m', 'fix: a').stderr).toContain('nothing-staged');
    expect(tagwright(repository.path('src'), ['commit', '-m', 'fix: a', '--', 'a']).status).toBe(0);
    expect(repository.git('status', '--porcelain')).toBe(' M src/b');
    expect(repository.tagwright('commit', '-m', 'fix: b', '--', '--all').status).toBe(0);
    expect(repository.tagwright('commit', '-m', 'fix: c', '--', '--allow-empty').status).toBe(0);
    expect(repository.tagwright('commit', '-m', 'fix: d', '--', '--bogus').stderr).toContain('bogus');
  });

  it('names unresolved conflicts', async () => {
    const repository = releasedRepository();
    repository.branch('other');
    repository.commit('fix: one', { a: '1' });
    repository.switch('main');
    repository.commit('fix: two', { a: '2' });
    run(repository.dir, 'git', ['merge', 'other']);
    expect((await call(repository.dir, ['commit'])).stderr).toContain('Conflicts are not resolved in a.');
  });

  it("stores what it showed, whatever Git's settings, and the hook agrees", () => {
    const repository = staged();
    repository.git('config', 'commit.cleanup', 'strip');
    repository.git('config', 'i18n.commitEncoding', 'ISO-8859-1');
    addHook(repository, 'commit-msg', `exec "${COMMAND.join('" "')}" hook commit-msg "$1"`);
    expect(repository.tagwright('commit', '--semver=patch', '-m', '#512 größe').status).toBe(0);
    expect(repository.git('log', '-1', '--format=%B', '--encoding=UTF-8')).toBe('#512 größe\n\n+semver: patch');
  });

  it("drops Git's help after --edit", () => {
    const repository = staged();
    tagwright(repository.dir, ['commit', '-m', 'fix: trim', '--', '--edit'], { env: { GIT_EDITOR: 'true' } });
    expect(lastMessage(repository)).toBe('fix: trim');
  });

  it('keeps the message when signing fails', () => {
    const repository = staged();
    repository.git('config', 'gpg.program', 'false');
    const { status, stderr } = repository.tagwright('commit', '-m', 'fix: trim', '--', '-S');
    expect(stderr).toContain('tagwright commit --retry -- -S');
    expect(status).toBe(1);
    expect(repository.tagwright('commit', '--retry').status).toBe(0);
    expect(lastMessage(repository)).toBe('fix: trim');
  });

  it('says when a commit has been made since the message was saved', () => {
    const repository = staged();
    repository.tagwright('commit', '-m', 'feet: add search');
    const retry = () => repository.tagwright('commit', '--retry', '--type=feat', '--dry-run');
    expect(retry().stderr).not.toContain('⚠');
    repository.commit('feat: add a search');
    expect(retry()).toMatchObject({
      stdout: 'feat: add search\n',
      stderr: expect.stringMatching(/may be out of date.*"feat: add a search"/),
    });
  });

  it('reopens a message with a typo that the hook refused', () => {
    const repository = staged();
    addHook(repository, 'commit-msg', `exec "${COMMAND.join('" "')}" hook commit-msg "$1"`);
    expect(() => repository.git('commit', '-m', 'fix:handle dates')).toThrow('--retry');
    expect(repository.tagwright('commit', '--retry').status).toBe(0);
    expect(lastMessage(repository)).toBe('fix: handle dates');
  });
});
