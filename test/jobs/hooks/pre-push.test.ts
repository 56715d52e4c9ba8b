import { describe, expect, it } from 'vitest';
import { replaceFile } from '../../../src/io/disk/replace-file.js';
import { openRepository } from '../../../src/io/git/repository.js';
import { baselinePath, takeBaseline } from '../../../src/jobs/install/baseline.js';
import { checkedBy, push } from '../../support/checked.js';
import { tagwright } from '../../support/cli.js';
import { releasedRepository } from '../../support/repository.js';

/** A clone whose remote has v1.2.3, and a commit that does not comply. */
function published() {
  const repository = releasedRepository('v1.2.3');
  const remote = repository.addRemote();
  repository.commit('Not a message that would pass');
  repository.git('push', '--quiet', '--tags', '--set-upstream', 'origin', 'main');
  return { repository: checkedBy(repository, 'pre-push'), remote };
}

const named = (stderr: string) => stderr.match(/(?<=^[\da-f]{7} ).*/gm) ?? [];
const PASSED = { status: 0, stderr: '' };

describe('commits', () => {
  it('are checked where the remote lacks them, once, across several refs', () => {
    const { repository } = published();
    repository.commit('Made past the hook');
    repository.branch('topic');
    repository.commit('fix: trim');
    repository.commit('feat:picked');
    const { status, stderr } = push(repository, 'origin', 'main', 'topic');
    expect(status).toBe(1);
    expect(named(stderr)).toEqual(['feat:picked', 'Made past the hook']);
    expect(stderr).toContain('3 commits checked, 2 failed');
  });

  it('pass in a new branch, a forced push, a deletion and an empty push', () => {
    const { repository } = published();
    repository.branch('topic');
    repository.commit('fix: trim');
    expect(push(repository, 'origin', 'topic')).toMatchObject(PASSED);
    repository.git('commit', '--quiet', '--amend', '--allow-empty', '--message=fix: trim names');
    repository.commit('Not pushed');
    expect(push(repository, '--force', 'origin', 'HEAD^{/trim names}:topic')).toMatchObject(PASSED);
    expect(push(repository, '--delete', 'origin', 'topic')).toMatchObject(PASSED);
    expect(push(repository, 'origin', 'main')).toMatchObject(PASSED);
  });

  it('are checked behind a tag, and in a forced push over commits that were never fetched', () => {
    const { repository, remote } = published();
    const other = remote.clone();
    other.commit('fix: theirs');
    other.git('push', '--quiet');
    repository.commit('Mine');
    repository.tag('snapshot');
    expect(named(push(repository, 'origin', 'snapshot').stderr)).toEqual(['Mine']);
    expect(named(push(repository, '--force', 'origin', 'main').stderr)).toEqual(['Mine']);
  });

  it('are asked of a remote that was never fetched', () => {
    const { repository, remote } = published();
    repository.git('remote', 'remove', 'origin');
    repository.commit('fix: trim');
    expect(push(repository, remote.dir, 'main:topic')).toMatchObject(PASSED);
  });

  it('pass from before init, by an exempt author, and as notes', () => {
    const { repository } = published();
    repository.commit('Made before init');
    replaceFile(baselinePath(openRepository(repository.dir)), takeBaseline(openRepository(repository.dir)));
    repository.git('commit', '--quiet', '--allow-empty', '--author=Bot <bot@example.com>', '--message=Bump it');
    repository.git('notes', 'add', '--message=Seen');
    expect(named(push(repository, 'origin', 'main').stderr)).toEqual(['Bump it']);
    repository.configure({ lint: { exempt: { authors: ['bot@example.com'] } } });
    expect(push(repository, 'origin', 'main', 'refs/notes/commits')).toMatchObject(PASSED);
  });

  it('may be fixups on a topic branch, but not from there on to a release branch', () => {
    const { repository } = published();
    repository.branch('topic');
    repository.commit('fixup! fix: trim');
    expect(push(repository, 'origin', 'topic')).toMatchObject(PASSED);
    expect(push(repository, 'origin', 'topic:main')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--autosquash'),
    });
    push(repository, '--no-verify', 'origin', 'topic:main');
    expect(push(repository, 'origin', 'topic:1.x')).toMatchObject(PASSED);
  });

  it('are not guessed at from input that Git did not write', () => {
    const { repository } = published();
    expect(tagwright(repository.dir, ['hook', 'pre-push', 'origin'], { input: 'main\n' }).status).toBe(2);
  });
});

describe('a version tag', () => {
  it.each([
    ['main', 'feat!: drop tabs', 'v1.2.4', '2.0.0'],
    ['1.x', 'feat!: drop tabs', 'v1.2.4', '2.0.0'],
    ['main', 'feat: add tabs', 'v1.2.4-rc.1', '1.3.0'],
  ])('on %s over %j is refused as %s', (branch, message, tag, due) => {
    const { repository } = published();
    repository.git('switch', '--quiet', '--force-create', branch);
    repository.commit(message);
    repository.git('tag', tag);
    const { status, stderr } = push(repository, 'origin', branch, tag);
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`${tag} is too low: the commits since v1.2.3 call for ${due} .*${message}`));
  });

  it('passes when it is high enough, also beside later ones', () => {
    const { repository } = published();
    for (const [message, tag] of [
      ['feat: a', 'v1.3.0-rc.1'],
      ['fix: b', 'v1.3.0'],
      ['fix: c', 'v3.0.0'],
    ]) {
      repository.commit(message);
      repository.tag(tag);
    }
    expect(push(repository, '--follow-tags')).toMatchObject(PASSED);
  });

  it('passes when release --as made it, or when it is from before init', () => {
    const { repository } = published();
    repository.commit('feat!: drop tabs');
    repository.tag('v1.2.4');
    replaceFile(baselinePath(openRepository(repository.dir)), takeBaseline(openRepository(repository.dir)));
    repository.commit('feat!: drop spaces');
    expect(repository.tagwright('release', '--as', 'patch').status).toBe(0);
    expect(push(repository, 'origin', 'main', 'v1.2.4', 'v1.2.5')).toMatchObject(PASSED);
  });

  it("is held to its own package's commits", () => {
    const { repository } = published();
    repository.configure({ packages: { api: { paths: ['api'] }, web: { paths: ['web'] } } });
    for (const tag of ['api@1.0.0', 'web@1.0.0']) repository.tag(tag);
    repository.commit('feat: add a route', { 'api/a': '' });
    repository.commit('fix: trim', { 'web/a': '' });
    for (const tag of ['api@1.0.1', 'web@1.0.1']) repository.tag(tag);
    expect(push(repository, '--follow-tags').stderr.match(/\S+(?= is too low)/g)).toEqual(['api@1.0.1']);
  });

  it("is held to a GitVersion.yml's patterns", () => {
    const { repository } = published();
    repository.commit('feat!: drop tabs', { 'GitVersion.yml': 'workflow: GitHubFlow/v1\n' });
    repository.tag('v1.2.4');
    expect(push(repository, '--follow-tags')).toMatchObject(PASSED);
    repository.commit('Drop spaces +semver: major');
    repository.tag('v1.2.5');
    expect(push(repository, '--follow-tags').stderr).toContain('call for 2.0.0');
  });

  it('is named when the push leaves it behind', () => {
    const { repository } = published();
    repository.commit('fix: trim');
    repository.tag('v1.2.4');
    repository.tag('no-version');
    expect(push(repository)).toMatchObject({ status: 0, stderr: expect.stringMatching(/git push origin v1\.2\.4\n$/) });
  });
});
