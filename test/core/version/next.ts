import { type DecideOptions, decideVersions } from '../../../src/project/facts.js';
import { openProject } from '../../../src/project/open.js';
import { releasedRepository, type TestRepository } from '../../support/repository.js';

export async function decisionsOf({ dir }: TestRepository, options?: DecideOptions) {
  return decideVersions(await openProject(dir), options);
}

/** The tags that are due, or the code of the refusal. */
export async function nextTags(repository: TestRepository, options?: DecideOptions) {
  try {
    const decisions = await decisionsOf(repository, options);
    return decisions.flatMap(({ next }) => next?.tag ?? []).join(' ');
  } catch (error) {
    return (error as { code?: string }).code ?? Promise.reject(error);
  }
}

/** A repository released as `tag`, with `messages` committed since. */
export function after(tag: string, messages: string[], config?: object) {
  const repository = releasedRepository(tag);
  for (const message of messages) repository.commit(message);
  if (config) repository.configure(config);
  return repository;
}
