import type { NotesWriter } from '../notes/markdown.js';
import { lockstepRoot } from '../packages/entries.js';
import type { Config } from '../settings/config.js';
import type { FileEdit } from '../stamp/edit.js';
import type { VersionFiles } from '../stamp/version-files.js';
import type { Files } from '../text/files.js';
import { nameInGit, type Tag } from '../version/history.js';
import { changelogPath, type Package, releasedDependencies } from '../version/package.js';
import { abandonedChangelog } from './abandoned.js';
import { draftWarning, planChangelog } from './changelog.js';
import { consumeChangesets, type PendingChangesets } from './changeset-files.js';
import { planCopies } from './copies.js';
import { findOverview, planOverview } from './overview.js';
import { type DueDecision, type NewTag, type PlannedRelease, planTags } from './plan.js';
import { type Held, planStamps } from './stamps.js';
import { commitWarnings } from './warnings.js';

/** What the files and notes of a release are made from. */
export interface ContentFacts {
  readonly config: Config;
  readonly files: Files;
  readonly tags: () => readonly Tag[];
  /** All of them, released or not. */
  readonly packages: readonly Package[];
  readonly versionFiles: VersionFiles;
  readonly writeNotes: NotesWriter;
  readonly pending?: PendingChangesets;
}

export interface ContentChoices {
  readonly date: Date;
  /** The value of `--as`. */
  readonly as?: string;
  /** Start a changelog where there is none. */
  readonly changelog?: boolean;
  readonly held?: readonly Held[];
}

/** What a release writes and tags. */
export interface Contents {
  readonly releases: readonly PlannedRelease[];
  readonly edits: readonly FileEdit[];
  readonly tags: readonly NewTag[];
  /** The names of the tags that move to the release. */
  readonly floating: readonly string[];
  readonly warnings: readonly string[];
}

type Noted = ReturnType<NotesWriter> & { readonly decision: DueDecision; readonly version: string };

export const NO_CONTENTS: Contents = { releases: [], edits: [], tags: [], floating: [], warnings: [] };

export async function planContents(
  facts: ContentFacts,
  due: readonly DueDecision[],
  { date, as, changelog: create = false, held = [] }: ContentChoices,
): Promise<Contents> {
  const note = (decision: DueDecision): Noted => {
    const { version, tag, previous, changes } = decision.next;
    const dependencies = releasedDependencies(decision.package, due);
    const release = { version, tag, previousTag: nameInGit(previous), date, changes, package: decision.package };
    return { decision, version, ...facts.writeNotes({ ...release, dependencies }) };
  };
  const noted = due.map(note);
  const root = rootRelease(facts, due);
  const stamped = await planStamps(facts, due, root, held);
  const overview = findOverview(facts);
  // The root goes first, as its notes are those of all packages.
  const all = (root ? [note(root), ...noted] : noted).filter(
    ({ decision }) => !overview || changelogPath(facts.config, decision.package) !== overview.path,
  );
  const abandoned = all.map(({ decision }) => (create ? undefined : abandonedChangelog(facts, decision)));
  const kept = all.filter((_, index) => !abandoned[index]);
  const { edits: changelogs, warnings: uncopied } = planChangelogs(facts, kept, create);
  const drafts = all.map(({ decision, version }) => {
    const edit = changelogs.find(({ path }) => path === changelogPath(facts.config, decision.package));
    return edit && draftWarning(edit, version);
  });
  const releases = noted.map(({ decision, body }) => ({ decision, notes: body }));
  return {
    releases,
    edits: [
      ...stamped.edits,
      ...changelogs,
      ...(overview ? planOverview(facts, overview, releases, changelogs, date) : []),
      ...(facts.pending ? consumeChangesets(facts.files, facts.pending, due) : []),
    ],
    tags: planTags(releases, as),
    floating: [...new Set(due.flatMap(({ next }) => next.floating ?? []))],
    warnings: [
      ...commitWarnings(due),
      ...new Set([...abandoned, ...drafts, ...uncopied].filter((warning) => warning !== undefined)),
      ...stamped.passedOver.map(({ path, why }) => `${path} is left as it is: ${why}`),
    ],
  };
}

/** In lockstep, the release as that of the whole repository. */
function rootRelease({ config, packages }: ContentFacts, due: readonly DueDecision[]): DueDecision | undefined {
  const root = lockstepRoot(config, packages);
  const lead = due.find(({ next }) => next.everyChange);
  const changes = root && lead?.next.everyChange?.();
  return lead && changes && { ...lead, package: root, next: { ...lead.next, changes } };
}

/** Several packages may write to one file, so each finds it as the one before left it. */
function planChangelogs(
  facts: ContentFacts,
  noted: readonly Noted[],
  create: boolean,
): Pick<Contents, 'edits' | 'warnings'> {
  const warnings: string[] = [];
  const edits = new Map<string, FileEdit>();
  const files = { ...facts.files, read: (path: string) => edits.get(path)?.after ?? facts.files.read(path) };
  for (const item of noted) {
    const [current, choices] = [{ ...facts, files }, { create: create || joinsOthers(facts, item.decision) }];
    const own = planChangelog(current, item.decision.package, item, choices);
    const copies = planCopies(current, item.decision.package, item, { create });
    for (const edit of [...(own ? [own] : []), ...copies.edits])
      edits.set(edit.path, { ...edit, before: facts.files.read(edit.path) });
    warnings.push(...copies.warnings);
  }
  return { edits: [...edits.values()], warnings };
}

/** Whether a package is new, and most of the others keep a changelog. Changesets give one to each, or to none. */
function joinsOthers({ config, files, packages }: ContentFacts, { package: item, base }: DueDecision): boolean {
  const isNew = config.changesets ? item.name !== undefined : !base;
  const others = packages
    .filter(({ name }) => isNew && name !== item.name)
    .map((other) => changelogPath(config, other));
  const kept = others.filter((path) => path && files.sizeOf(path) !== undefined);
  return kept.length > (config.changesets ? 0 : others.length / 2);
}
