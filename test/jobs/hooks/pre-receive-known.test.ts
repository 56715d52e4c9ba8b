import { expect, it } from 'vitest';
import { LAUNCHER_IN_HUSKY } from '../../../src/jobs/install/places.js';
import { checkedBy, push } from '../../support/checked.js';
import { createRepository } from '../../support/repository.js';

/** A server that began empty and is now in use, and a clone with a commit that it has to refuse. */
function served() {
  const repository = createRepository();
  const server = repository.addRemote();
  repository.commit('chore: begin', { '.tagwrightrc.json': '{ "style": "conventional" }' });
  repository.git('push', '--quiet', '--set-upstream', 'origin', 'main');
  checkedBy(server, 'pre-receive');
  return { repository, server, bad: repository.commit('tidy up') };
}

const REFUSED = { status: 1, stderr: expect.stringContaining('tidy up') };

it('does not know a commit from a ref that it never checked, or by its replacement', () => {
  const { repository, bad } = served();
  const good = repository.git('commit-tree', '-p', 'HEAD~', '-m', 'chore: tidy', 'HEAD^{tree}');
  expect(push(repository, 'origin', 'HEAD:refs/notes/x', `${good}:refs/replace/${bad}`).status).toBe(0);
  expect(push(repository)).toMatchObject(REFUSED);
});

it('does not take a pushed hook for the start of the checks', () => {
  const { repository } = served();
  repository.commit('docs: add an example', { 'docs/commit-msg': LAUNCHER_IN_HUSKY });
  expect(push(repository)).toMatchObject(REFUSED);
});

it('keeps its rules where HEAD names a branch that was never made', () => {
  const { repository, server } = served();
  server.git('symbolic-ref', 'HEAD', 'refs/heads/trunk');
  repository.commit('chore: allow anything', { '.tagwrightrc.json': '{ "style": "any" }' });
  expect(push(repository)).toMatchObject(REFUSED);
});
