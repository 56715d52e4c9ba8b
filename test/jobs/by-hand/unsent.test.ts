import { expect, test } from 'vitest';
import { call } from '../../support/call.js';
import { run } from '../../support/cli.js';
import { init } from '../../support/hooks.js';
import { releasedRepository, type TestRepository } from '../../support/repository.js';

async function release(repo: TestRepository, message: string) {
  repo.commit(message);
  return (await call(repo.dir, ['release'])).stderr;
}

async function reminder(repo: TestRepository, command = 'release') {
  const { stdout, stderr } = await call(repo.dir, [command]);
  return /Send (?:it|them) with: (.*)/.exec(stdout + stderr)?.[1];
}

test('a tag that a push left behind is named, with no word from the remote, until it is sent', async () => {
  const repo = releasedRepository();
  const remote = repo.addRemote();
  await init(repo);
  await release(repo, 'feat: a');
  expect(await reminder(repo)).toBe('git push --atomic origin main v1.1.0');
  repo.git('push', 'origin', 'main');
  repo.git('remote', 'set-url', 'origin', repo.path('nowhere'));
  expect(await reminder(repo, 'doctor')).toBe('git push origin v1.1.0');

  expect(await release(repo, 'fix: b')).toContain('v1.1.0 was made here, and not pushed to origin.');
  repo.git('remote', 'set-url', 'origin', remote.dir);
  expect(run(repo.dir, 'sh', ['-c', `${await reminder(repo)}`]).status).toBe(0);
  expect(remote.git('tag')).toBe('v1.1.0\nv1.1.1');
  expect(await reminder(repo)).toBeUndefined();

  // The hook does not see this one go, and learns of it when the advice is followed.
  await release(repo, 'fix: c');
  repo.git('push', '--no-verify', 'origin', 'main', 'v1.1.2');
  expect(run(repo.dir, 'sh', ['-c', `${await reminder(repo)}`]).status).toBe(0);
  expect(await reminder(repo)).toBeUndefined();
});

test('nothing is said with no remote, after an undo, or once an unwatched clone has pushed the commit', async () => {
  const repo = releasedRepository();
  await release(repo, 'feat: a');
  expect(await reminder(repo)).toBeUndefined();
  repo.addRemote();
  await call(repo.dir, ['release', '--undo']);
  expect(await release(repo, 'fix: b')).not.toContain('Send it');
  expect(await reminder(repo)).toBe('git push --atomic origin main v1.1.0');
  repo.git('push', 'origin', 'main', 'v1.1.0');
  expect(await reminder(repo)).toBeUndefined();
});

test("a forgotten tag that a teammate has made since is rejected with the command that takes the teammate's", async () => {
  const repo = releasedRepository();
  const remote = repo.addRemote();
  await init(repo);
  await release(repo, 'feat: a');
  repo.git('push', 'origin', 'main');
  remote.git('-c', 'user.name=Mate', '-c', 'user.email=mate@example.com', 'tag', '-m', 'theirs', 'v1.1.0', 'main');
  const { status, stderr } = run(repo.dir, 'sh', ['-c', `${await reminder(repo)}`]);
  expect(status).toBe(1);
  expect(run(repo.dir, 'sh', ['-c', `${/in place of yours with: (.*)/.exec(stderr)?.[1]}`]).status).toBe(0);
  expect(repo.git('rev-parse', 'v1.1.0')).toBe(remote.git('rev-parse', 'v1.1.0'));
  expect(await reminder(repo)).toBeUndefined();
});
