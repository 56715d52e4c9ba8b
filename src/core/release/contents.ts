import type { NotesWriter } from '../notes/markdown.js';
import type { Config } from '../settings/config.js';
import type { FileEdit } from '../stamp/edit.js';
import { planVersionFiles } from '../stamp/plan.js';
import type { VersionFiles } from '../stamp/version-files.js';
import type { Files } from '../text/files.js';
import { type Package, releasedDependencies } from '../version/package.js';
import { planChangelog } from './changelog.js';
import { type DueDecision, type NewTag, type PlannedRelease, planTags } from './plan.js';
import { commitWarnings } from './warnings.js';

/** What the files and notes of a release are made from. */
export interface ContentFacts {
  readonly config: Config;
  readonly files: Files;
  /** All of them, released or not. */
  readonly packages: readonly Package[];
  readonly versionFiles: VersionFiles;
  readonly writeNotes: NotesWriter;
}

export interface ContentChoices {
  readonly date: Date;
  /** The value of `--as`. */
  readonly as?: string;
  /** Start a changelog where there is none. */
  readonly changelog?: boolean;
}

/** What a release writes and tags. */
export interface Contents {
  readonly releases: readonly PlannedRelease[];
  readonly edits: readonly FileEdit[];
  readonly tags: readonly NewTag[];
  readonly warnings: readonly string[];
}

export const NO_CONTENTS: Contents = { releases: [], edits: [], tags: [], warnings: [] };

export async function planContents(
  facts: ContentFacts,
  due: readonly DueDecision[],
  { date, as, changelog: create = false }: ContentChoices,
): Promise<Contents> {
  const noted = due.map((decision) => {
    const { version, tag, previous, changes } = decision.next;
    const dependencies = releasedDependencies(decision.package, due);
    const release = { version, tag, previousTag: previous?.name, date, changes, package: decision.package };
    return { decision, version, ...facts.writeNotes({ ...release, dependencies }) };
  });
  const stamps = due.map(({ package: item, base, preReleases, next }) => ({
    package: item,
    current: [...preReleases, ...(base ? [base] : [])].map(({ version }) => version.version),
    version: next.version,
  }));
  const stamped = await planVersionFiles(facts.versionFiles, stamps, facts.packages);
  const changelogs = noted.flatMap((item) => planChangelog(facts, item.decision.package, item, { create }) ?? []);
  const releases = noted.map(({ decision, body }) => ({ decision, notes: body }));
  return {
    releases,
    edits: [...stamped.edits, ...changelogs],
    tags: planTags(releases, as),
    warnings: [
      ...commitWarnings(due),
      ...stamped.passedOver.map(({ path, why }) => `${path} is left as it is: ${why}`),
    ],
  };
}
