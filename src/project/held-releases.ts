import { invalidConfig } from '../core/errors/config.js';
import { readVersion } from '../core/stamp/held-version.js';
import type { Files } from '../core/text/files.js';
import { isAbove } from '../core/version/arithmetic.js';
import type { Tag } from '../core/version/history.js';
import type { Package } from '../core/version/package.js';
import type { Purpose } from '../core/version/settle.js';
import { isStable, parseVersion, tagFormatOf, tagName, versionTags } from '../core/version/tag-format.js';
import { hasTagAfter, writingCommit } from '../io/git/held.js';
import { findCommit } from '../io/git/refs.js';
import { treeFiles } from '../io/git/tree.js';
import type { Project } from './open.js';
import { openVersionFiles } from './version-files/open.js';

/** A version in a manifest, and the start of its line, by which Git finds the commit that wrote it. */
interface Held {
  readonly version: string;
  readonly path: string;
  readonly text: string;
}

interface HeldRelease {
  readonly version: string;
  readonly commit: string;
}

/**
 * The releases that only a manifest tells of, as the tags that they would have. They are those of packages that are
 * not tagged and, under changesets, which go by the manifest, those whose tag was forgotten.
 */
export async function readHeldReleases(
  project: Project,
  packages: readonly Package[],
  head: string,
  tags: readonly Tag[],
  purpose?: Purpose,
): Promise<Tag[]> {
  const { config, repository } = project;
  // A version that is not committed is no release.
  const files = project.head === head ? project.files : treeFiles(repository, head);
  // Changesets leave only a build commits to count, which spares a walk for each of what may be hundreds of examples.
  const countsCommits = !config.changesets || purpose === 'build';
  const found: Tag[] = [];
  for (const item of packages.filter(({ tag }) => tag === false || config.changesets)) {
    const format = tagFormatOf(config, item);
    const last = versionTags(format, tags).find(isStable)?.version.version;
    const held = last || item.tag === false ? await heldIn(files, item) : undefined;
    if (!held && item.tag === false) await requireVersion(project, item);
    if (!held || (last && !isAbove(held.version, last))) continue;
    const releases =
      item.tag !== false
        ? forgotten(project, held, head, tags)
        : countsCommits || held.version.includes('-')
          ? await backToStable(project, item, held, head)
          : [{ version: held.version, commit: head }];
    for (const { version, commit } of releases) found.push({ name: tagName(format, version), commit, isHeld: true });
  }
  return found;
}

/** The last stable version that a manifest held, and the pre-releases since. */
async function backToStable(project: Project, item: Package, held: Held, head: string): Promise<HeldRelease[]> {
  const { repository } = project;
  const { version, path, text } = held;
  const commit = writingCommit(repository, head, path, text);
  if (!commit) return [];
  const parent = version.includes('-') ? findCommit(repository, `${commit}^`) : undefined;
  const before = parent && (await heldIn(treeFiles(repository, parent), item).catch(() => undefined));
  return [{ version, commit }, ...(before ? await backToStable(project, item, before, parent) : [])];
}

/** Until a later release is made, the commit is one that still waits for its tag. */
function forgotten(
  { repository }: Project,
  { version, path, text }: Held,
  head: string,
  tags: readonly Tag[],
): HeldRelease[] {
  const commit = version.includes('-') ? undefined : writingCommit(repository, head, path, text);
  return commit && hasTagAfter(repository, commit, head, tags) ? [{ version, commit }] : [];
}

async function heldIn(files: Files, item: Package): Promise<Held | undefined> {
  for (const { file, slots } of await openVersionFiles(files).holdersOf(item)) {
    const slot = slots.find(({ copy }) => !copy);
    const version = slot && readVersion(slot.holds ?? slot.value.text);
    if (!slot || !version || !parseVersion(version)) continue;
    const { start, end } = slot.value;
    // The character after it tells 1.2.0 from 1.2.0-rc.1.
    const text = file.text.slice(file.text.lastIndexOf('\n', start) + 1, end + 1).trimStart();
    return { version, path: file.path, text: text.replace(/\r$/, '') };
  }
  return undefined;
}

/** A package that is not committed yet has its version only in the work tree, and an earlier commit may lack it. */
async function requireVersion({ head, files, source }: Project, item: Package): Promise<void> {
  if (head !== 'HEAD' || (await heldIn(files, item))) return;
  throw invalidConfig(
    source?.file ?? 'configuration',
    `"${item.name}" has "tag": false, but no file holds its version.`,
    'Name that file in its "files", or remove "tag".',
  );
}
