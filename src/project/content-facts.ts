import type { ContentFacts } from '../core/release/contents.js';
import { openNotes } from './notes.js';
import type { Project } from './open.js';
import { listPackages } from './packages.js';
import { openVersionFiles } from './version-files/open.js';

/** What `planContents` plans a release's files and notes from. */
export async function readContentFacts(project: Project): Promise<ContentFacts> {
  const { config, files, tags } = project;
  const [writeNotes, packages] = [await openNotes(project), await listPackages(project)];
  const pending = config.changesets ? await (await import('./changesets/pending.js')).readPending(project) : undefined;
  return { config, files, tags, packages, versionFiles: openVersionFiles(files), writeNotes, pending };
}
