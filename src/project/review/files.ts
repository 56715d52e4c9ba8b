import { lockstepRoot } from '../../core/packages/entries.js';
import type { Contents } from '../../core/release/contents.js';
import { leftBehindIn, type Revision, setBackIn } from '../../core/release/left-behind.js';
import type { DueDecision } from '../../core/release/plan.js';
import { isWithin } from '../../core/stamp/paths.js';
import { decodeText } from '../../core/text/encoding.js';
import { ownCommand } from '../../core/text/hints.js';
import { coreOf } from '../../core/version/arithmetic.js';
import { lastTagOf } from '../../core/version/decision.js';
import { changelogPaths, type Package } from '../../core/version/package.js';
import { labelOf } from '../../core/version/release-message.js';
import { compareVersions, tagFormatOf, versionTags } from '../../core/version/tag-format.js';
import { readLastChanges } from '../../io/git/changed-files.js';
import { readFilesAt } from '../../io/git/moves.js';
import { readObjects } from '../../io/git/objects.js';
import type { Project } from '../open.js';
import { listPackages } from '../packages.js';

const MOST_BYTES = 4 * 2 ** 20;
const MOST_FILES = 1000;
const LOCKFILE = /\b(?:lock(?:file)?|shrinkwrap)\b[^/]*$/;

/** A warning for each file that the last release updated, and that this one would leave behind. */
export async function reviewFiles(
  project: Project,
  due: readonly DueDecision[],
  { edits, warnings }: Pick<Contents, 'edits' | 'warnings'>,
): Promise<string[]> {
  const { config, files } = project;
  const packages = await listPackages(project);
  const edited = new Map(edits.map(({ path, after }) => [path, after]));
  // In a file that is written, a line may stay on purpose where it is another package's.
  const hasOthers = (path: string): boolean =>
    LOCKFILE.test(path) || (packages.length > 1 && config.versioning !== 'fixed');
  const isOpen = (path: string): boolean =>
    !(edited.has(path) && hasOthers(path)) && !warnings.some((text) => text.startsWith(`${path} `));
  const tagged = new Set(due.flatMap((decision) => lastTagOf(decision)?.commit ?? []));
  const revisionsAt = readRevisions(project, withoutCommands(project, [...tagged]), isOpen);
  const found = new Map<string, string>();
  for (const decision of due) {
    const [{ package: item, next }, last] = [decision, lastTagOf(decision)];
    // Packages that are released together may have had the same version by chance.
    const others = packages.filter(({ folder }) => !isWithin(folder, item.folder));
    const isOwn = ({ path }: Revision): boolean => !others.some(({ folder }) => isWithin(folder, path));
    const revisions = (last && revisionsAt.get(last.commit)?.filter(isOwn)) ?? [];
    if (!last || !revisions.some(({ after }) => after.includes(coreOf(last.version)))) continue;
    const lower = versionTags(tagFormatOf(config, item), project.tags()).filter(
      (tag) => compareVersions(tag.version, last.version) < 0,
    );
    const earlier = new Set(lower.map(({ version }) => version.version));
    for (const revision of revisions.filter(({ path }) => !found.has(path))) {
      const { path } = revision;
      const planned = textOf(edited.get(path) ?? files.read(path));
      const what = leftBehindIn(revision, planned, { version: last.version.version, earlier, next: next.version });
      const noted = isWithin(item.folder, path) ? item : (lockstepRoot(config, packages) ?? item);
      const remedy = what === 'notes' ? notesRemedy(project, noted, path) : versionRemedy(item, path);
      if (what)
        found.set(path, `${path} was updated for ${last.name}, and is left behind by ${labelOf(next)}. ${remedy}`);
    }
  }
  return [...found.values()];
}

/** A file that is named in the settings is written whatever it holds, even where it follows another package too. */
export function reviewSetBack(due: readonly DueDecision[], { edits }: Pick<Contents, 'edits'>): string[] {
  const versions = due.map(({ next }) => next.version);
  return edits.flatMap(({ path, before, after }) => {
    const held = !LOCKFILE.test(path) && setBackIn({ path, before: textOf(before), after: textOf(after) }, versions);
    return held
      ? `${path} holds ${held}, and is set back to a lower version. If that was released, tag its commit. If it is not this package's, take the file out of "files".`
      : [];
  });
}

function versionRemedy({ name, folder, files }: Package, path: string): string {
  // A pattern would also change every other package in it that has this version.
  if (LOCKFILE.test(path)) return 'To update it, add the command that writes it to "release.before".';
  const entry = `{ "path": ${JSON.stringify(folder ? `/${path}` : path)}, "pattern": "{current}" }`;
  const key = name === undefined ? '"files"' : `"files" of "${name}" in "packages"`;
  return `To update it, ${files ? `add ${entry} to ${key}` : `set ${key} to ["...", ${entry}]`}.`;
}

/** A second changelog is a copy, or that of a package which the settings do not know. */
function notesRemedy({ config, files }: Project, item: Package, path: string): string {
  const own = changelogPaths(config, item).filter((other) => other !== path && files.sizeOf(other) !== undefined);
  const spelt = [...own, path].map((file) => (item.folder ? `/${file}` : file));
  const key = config.packages ? `"changelog" of "${item.name ?? '.'}" in "packages"` : '"changelog.file"';
  return own.length > 0
    ? `If it is a copy, set ${key} to ${JSON.stringify(spelt)}. To see the settings that fit the history, run: ${ownCommand('init', '--dry-run')}`
    : `To add the notes to it, set ${key} to ${JSON.stringify(spelt[0])}.`;
}

/** Nobody can tell which files `release.before` will write. Where it was set for the last release too, it is trusted. */
function withoutCommands({ repository, config, source }: Project, commits: readonly string[]): readonly string[] {
  if (!source || config.release.before.length === 0) return commits;
  const texts = readFilesAt(
    repository,
    commits.map((commit) => ({ commit, path: source.file })),
  );
  return commits.filter((_, index) => !texts[index]?.includes('before'));
}

/** What each tagged commit changed, and the one before it, as some set the version first and write the notes then. */
function readRevisions(
  { repository, files }: Project,
  commits: readonly string[],
  wanted: (path: string) => boolean,
): Map<string, Revision[]> {
  const changed = Array.from(readLastChanges(repository, commits), ([commit, all]) => ({
    commit,
    edited: all
      .flatMap(({ path, before, after }) => (before && wanted(path) ? { path, before, after } : []))
      .filter(({ path }) => (files.sizeOf(path) ?? Number.POSITIVE_INFINITY) < MOST_BYTES)
      .slice(0, MOST_FILES),
  }));
  const hashes = new Set(changed.flatMap(({ edited }) => edited.flatMap(({ before, after }) => [before, after])));
  const blobs = readObjects(repository, [...hashes]);
  const withTexts = ({ path, before, after }: Revision): Revision => ({
    path,
    before: textOf(blobs.get(before)?.bytes),
    after: textOf(blobs.get(after)?.bytes),
  });
  return new Map(changed.map(({ commit, edited }) => [commit, edited.map(withTexts)]));
}

/** Git may keep other line ends than the work tree has. */
function textOf(bytes: Buffer | undefined): string {
  return bytes ? decodeText(bytes).text.replaceAll('\r\n', '\n') : '';
}
