import type { ReleaseTag } from '../core/release/outgoing.js';
import { tagFormatOf, versionTags } from '../core/version/tag-format.js';
import type { Project } from './open.js';
import { listPackages } from './packages.js';
import { loadWorkflow } from './workflow/load.js';

/** The release tags of every package, each package's highest first. A tag that packages share is listed for each. */
export async function readReleaseTags(project: Project): Promise<ReleaseTag[]> {
  const tags = project.tags();
  const workflow = await loadWorkflow(project);
  const config = workflow ? (await import('./workflow/guide.js')).configUnder(project, workflow, tags) : project.config;
  return (await listPackages(project)).flatMap((item) =>
    versionTags(tagFormatOf(config, item), tags).map((tag) => ({ ...tag, package: item })),
  );
}
