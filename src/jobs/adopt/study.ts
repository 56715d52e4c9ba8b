import type { Files } from '../../core/text/files.js';
import type { Commit } from '../../core/version/history.js';
import { isPartialClone } from '../../io/git/repository.js';
import { treeFiles } from '../../io/git/tree.js';
import type { Project } from '../../project/open.js';
import { inferLayouts, type Layout } from './infer/layouts.js';
import { inferOwners, type Owner } from './infer/owners.js';
import { type Log, openLog } from './observe/log.js';
import { observe } from './observe/observe.js';
import type { Observed } from './observe/observed.js';
import { findPlaces } from './observe/places.js';
import { orElse } from './trial.js';

/** What a project's releases show, before any settings are tried on them. */
export interface Study {
  readonly project: Project;
  readonly observed: Observed;
  readonly log: Log;
  /** The files of the last release. */
  readonly lastFiles: Files;
  readonly owners: readonly Owner[];
  readonly layouts: readonly Layout[];
}

/** Undefined where the project's commit reaches no release. `history` is all that it reaches, if that has been read. */
export async function study(project: Project, history?: readonly Commit[]): Promise<Study | undefined> {
  const isPartial = isPartialClone(project.repository);
  // A clone that lacks even the trees shows nothing.
  const observed = isPartial ? await orElse(undefined, () => observe(project, history)) : observe(project, history);
  const [last] = observed?.releases ?? [];
  if (!observed || !last) return undefined;
  const log = openLog(project.repository, observed.commits);
  const lastFiles = isPartial ? project.files : treeFiles(project.repository, last.tags[0].commit);
  const places = await findPlaces(project.files, observed);
  const owners = inferOwners(observed, places);
  const isNew = (folder: string): boolean => lastFiles.namesIn(folder).length === 0;
  const layouts = inferLayouts(owners, { ...observed, places, isNew });
  return { project, observed, log, lastFiles, owners, layouts };
}
