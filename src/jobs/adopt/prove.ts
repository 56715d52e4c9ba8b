import { TagwrightError } from '../../core/errors/error.js';
import { type ContentFacts, planContents } from '../../core/release/contents.js';
import { isDue, tagsOf } from '../../core/release/plan.js';
import { withoutVersions } from '../../core/release/version-edits.js';
import type { FileEdit } from '../../core/stamp/edit.js';
import { kindOf } from '../../core/stamp/kinds.js';
import { decodeText } from '../../core/text/encoding.js';
import { coreOf } from '../../core/version/arithmetic.js';
import { decideNext, type NextChoices } from '../../core/version/next.js';
import { changelogPaths } from '../../core/version/package.js';
import { channelOf } from '../../core/version/tag-format.js';
import { readObjects } from '../../io/git/objects.js';
import { isPartialClone } from '../../io/git/repository.js';
import { readContentFacts } from '../../project/content-facts.js';
import { readVersionFacts } from '../../project/facts.js';
import { type Project, projectAt } from '../../project/open.js';
import type { Log } from './observe/log.js';
import { isChangelog, type SeenRelease } from './observe/observed.js';
import { packagesAndRoot, withUsableFiles } from './usable-files.js';

/** A past release, planned again from the commit before it, beside what was published. */
export interface Proof {
  readonly tags: readonly string[];
  /** The tags that would have been made. */
  readonly planned: readonly string[];
  /** Why there would have been no release, where one is refused. */
  readonly refusal: string | null;
  /** Version files and changelogs that the release wrote, and the plan does not. */
  readonly missing: readonly string[];
  /** Those that only the plan writes. */
  readonly extra: readonly string[];
  /** Those that both give new versions, but not the same. */
  readonly unlike: readonly string[];
  /** Files in which the release changed more than versions, such as a build's. No setting is expected to match them. */
  readonly beyond: readonly string[];
}

type FileDifferences = Pick<Proof, 'missing' | 'extra' | 'unlike' | 'beyond'>;

const NO_FILES: FileDifferences = { missing: [], extra: [], unlike: [], beyond: [] };

export function hasSameTags({ tags, planned }: Pick<Proof, 'tags' | 'planned'>): boolean {
  return tags.length === planned.length && tags.every((tag) => planned.includes(tag));
}

export function isAsPublished(proof: Proof): boolean {
  return hasSameTags(proof) && proof.missing.length + proof.extra.length + proof.unlike.length === 0;
}

/** Plans each release again in memory. Nothing is written, no command is run, and no forge is asked. */
export async function prove(project: Project, log: Log, releases: readonly SeenRelease[]): Promise<Proof[]> {
  const proofs: Proof[] = [];
  // The files of those commits would have to be fetched.
  for (const release of isPartialClone(project.repository) ? [] : releases) {
    const tags = release.tags.map(({ name }) => name);
    const older = new Set(
      log.commits.slice(Math.max(...release.tags.map(({ position }) => position)) + 1).map(({ hash }) => hash),
    );
    const known = project.tags().filter(({ commit }) => older.has(commit));
    try {
      // A file that is named today may have come later.
      const { usable: past } = await withUsableFiles({ ...projectAt(project, release.start), tags: () => known });
      proofs.push({ tags, refusal: null, ...(await replan(past, log, release)) });
    } catch (error) {
      if (!(error instanceof TagwrightError)) throw error;
      proofs.push({ tags, planned: [], refusal: error.message, ...NO_FILES });
    }
  }
  return proofs;
}

async function replan(
  past: Project,
  { history }: Log,
  release: SeenRelease,
): Promise<FileDifferences & Pick<Proof, 'planned'>> {
  const [tag] = release.tags;
  const facts = { ...(await readVersionFacts(past, { offline: true, history })), branch: undefined };
  const dueBy = (choices: NextChoices) => decideNext(facts, { ...choices, pre: channelOf(tag) }).filter(isDue);
  let due = dueBy({});
  const planned = tagsOf(due);
  const tags = release.tags.map(({ name }) => name);
  if (!hasSameTags({ tags, planned })) {
    // The files of a version that was chosen by hand can be compared all the same.
    const hasOneVersion = facts.packages.length === 1 || past.config.versioning !== 'independent';
    due = hasOneVersion
      ? dueBy({ as: coreOf(tag.version) })
      : due.filter(({ next }) => !next.tag || tags.includes(next.tag));
  }
  if (due.length === 0) return { planned, ...NO_FILES };
  const { edits } = await planContents(await readComparedFacts(past), due, { date: new Date(tag.time * 1000) });
  const found = compareFiles(past, release, edits);
  const isWhole = tagsOf(due).length === tags.length;
  return { planned, ...found, ...(!isWhole && { missing: [], unlike: [] }) };
}

/** The text of a file that is named like a changelog is not compared, so its look, which is slow to learn, is left out. */
async function readComparedFacts(past: Project): Promise<ContentFacts> {
  const facts = await readContentFacts(past);
  const changelogs = (await packagesAndRoot(past)).flatMap((item) => changelogPaths(past.config, item));
  if (!changelogs.every(isChangelog)) return facts;
  return { ...facts, writeNotes: (subject) => ({ ...facts.writeNotes(subject), source: undefined }) };
}

function compareFiles({ repository }: Project, release: SeenRelease, edits: readonly FileEdit[]): FileDifferences {
  const changed = release.own.length > 0 ? release.changed : [];
  const stamped = new Set(release.edits.map(({ path }) => path));
  const planned = new Map(edits.filter(({ removed }) => !removed).map(({ path, after }) => [path, after]));
  const compared = changed.filter(
    ({ path }) => !isChangelog(path) && (stamped.has(path) || planned.has(path) || kindOf(path)),
  );
  const blobs = readObjects(
    repository,
    compared.flatMap(({ before, after }) => [before ?? after, after]),
  );
  const wording = (hash = ''): string => withoutVersions(decodeText(blobs.get(hash)?.bytes ?? Buffer.alloc(0)).text);

  const found = { missing: [] as string[], unlike: [] as string[], beyond: [] as string[] };
  for (const file of changed) {
    const { path, before, after } = file;
    const ours = planned.get(path);
    const theirs = blobs.get(after)?.bytes;
    if (isChangelog(path)) {
      if (!ours) found.missing.push(path);
    } else if (!ours || !theirs?.equals(ours)) {
      const hasOnlyVersions = theirs !== undefined && wording(before) === wording(after);
      if (ours) found[hasOnlyVersions ? 'unlike' : 'beyond'].push(path);
      else found[stamped.has(path) || hasOnlyVersions ? 'missing' : 'beyond'].push(path);
    }
  }
  const written = new Set(release.changed.map(({ path }) => path));
  return { ...found, extra: [...planned.keys()].filter((path) => !written.has(path)) };
}
