import type { Commit } from '../../core/version/history.js';
import type { ChangesetFacts } from '../../core/version/next.js';
import { resolveCommit } from '../../io/git/refs.js';
import { type Project, projectAt } from '../open.js';
import { listPackages } from '../packages.js';
import { manifestVersions } from '../version-files/open.js';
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
  const { changesets, channel, warnings } = await readPending(then);
  const named = new Set(changesets.flatMap(({ bumps }) => bumps.map(({ name }) => name)));
  const held = await manifestVersions(
    then.files,
    (await listPackages(then)).filter(({ name }) => named.has(name)),
  );
  return { all: await readChangesets(then, commits, head), channel, held, warnings };
}
