import { mentions, type Revision, updateIn } from '../../core/release/left-behind.js';
import type { DueDecision } from '../../core/release/plan.js';
import { isWithin } from '../../core/stamp/paths.js';
import { decodeText } from '../../core/text/encoding.js';
import { remembered } from '../../core/text/remembered.js';
import type { Package } from '../../core/version/package.js';
import { tagFormatOf, versionTags } from '../../core/version/tag-format.js';
import { readChangedFiles } from '../../io/git/changed-files.js';
import { readCommits } from '../../io/git/log.js';
import { readObjects } from '../../io/git/objects.js';
import type { Project } from '../open.js';
import { listPackages } from '../packages.js';

const MOST_BYTES = 4 * 2 ** 20;
const MOST_FILES = 1000;

/** A warning for each file that the last release updated, and that this one would not. It is `handled`, if it would. */
export async function reviewFiles(
  project: Project,
  due: readonly DueDecision[],
  handled: (path: string) => boolean,
): Promise<string[]> {
  const { config, files } = project;
  const packages = await listPackages(project);
  const revisionsAt = remembered((commit: string) => readRevisions(project, commit, handled));
  const warnings = new Map<string, string>();
  for (const { package: item, base, preReleases, next } of due) {
    const last = preReleases[0] ?? base;
    // Packages that are released together may have had the same version by chance.
    const isOthers = (path: string): boolean =>
      packages.some((other: Package) => !isWithin(other.folder, item.folder) && isWithin(other.folder, path));
    const revisions = last ? revisionsAt(last.commit).filter(({ path }) => !isOthers(path)) : [];
    if (!last || revisions.length === 0) continue;
    const lower = versionTags(tagFormatOf(config, item), project.tags()).filter(
      (tag) => tag.version.compare(last.version) < 0,
    );
    const step = { version: last.version.version, earlier: new Set(lower.map(({ version }) => version.version)) };
    for (const revision of revisions) {
      const { path } = revision;
      const update = updateIn(revision, step);
      if (!update || mentions(decodeText(files.read(path) ?? Buffer.alloc(0)).text, next.version)) continue;
      const written = JSON.stringify(item.folder ? `/${path}` : path);
      const remedy =
        update === 'notes'
          ? `To add the notes to it, set "changelog.file" to ${written}`
          : `To update it, set "files" to ["...", { "path": ${written}, "pattern": "{current}" }]`;
      warnings.set(path, `${path} was updated for ${last.name}, and is left behind by ${next.tag}. ${remedy}.`);
    }
  }
  return [...warnings.values()];
}

/** What the tagged commit changed, and the one before it, as some set the version first and write the notes then. */
function readRevisions({ repository, files }: Project, commit: string, handled: (path: string) => boolean): Revision[] {
  const changed = [...readChangedFiles(repository, readCommits(repository, { include: [commit], limit: 2 })).values()]
    .flat()
    .flatMap(({ path, before, after }) => (before && !handled(path) ? { path, before, after } : []))
    .filter(({ path }) => (files.sizeOf(path) ?? Number.POSITIVE_INFINITY) < MOST_BYTES)
    .slice(0, MOST_FILES);
  const blobs = readObjects(
    repository,
    changed.flatMap(({ before, after }) => [before, after]),
  );
  const textOf = (hash: string): string => decodeText(blobs.get(hash)?.bytes ?? Buffer.alloc(0)).text;
  return changed.map(({ path, before, after }) => ({ path, before: textOf(before), after: textOf(after) }));
}
