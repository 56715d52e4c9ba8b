import type { Commit } from '../../core/version/history.js';
import type { ChangesetFacts } from '../../core/version/next.js';
import { resolveCommit } from '../../io/git/refs.js';
import { type Project, projectAt } from '../open.js';
import { readChangesets } from './history.js';
import { readPending } from './pending.js';

/** What changesets say of the next release at the project's commit, or else at `other`. */
export async function readChangesetFacts(
  project: Project,
  commits: readonly Commit[],
  other: string | undefined,
): Promise<ChangesetFacts & { readonly warnings: readonly string[] }> {
  const head = resolveCommit(project.repository, other ?? project.head);
  const then = other === undefined || other === project.head ? project : projectAt(project, head);
  const { channel, warnings } = await readPending(then);
  return { all: await readChangesets(then, commits, head), channel, warnings };
}
