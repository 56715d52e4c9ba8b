import type { Config } from '../../../core/settings/config.js';
import { withoutCatchUps } from '../../../core/version/catch-ups.js';
import { type Change, compileChangeRules, weighCommits } from '../../../core/version/changes.js';
import type { Commit } from '../../../core/version/history.js';
import { ownership } from '../../../core/version/ownership.js';
import type { Package } from '../../../core/version/package.js';
import { isStable, tagFormatOf, type VersionTag, versionTags } from '../../../core/version/tag-format.js';
import type { SeenRelease } from '../observe/observed.js';

/** A past release, as a question to a policy: with these changes waiting, which tags are made? */
export interface Occasion {
  readonly published: readonly string[];
  /** By the package's folder. One that had had no release is left out. */
  readonly waiting: ReadonlyMap<string, Waiting>;
}

export interface Waiting {
  readonly base: VersionTag;
  /** One of each kind. */
  readonly changes: readonly Change[];
}

/** `releases` follow one another, newest first. Each commit is weighed once, however many occasions it waited for. */
export function occasionsOf(
  commits: readonly Commit[],
  releases: readonly SeenRelease[],
  packages: readonly Package[],
  config: Config,
): Occasion[] {
  const stretches = stretchesOf(commits, releases);
  const [rules, ownedBy] = [compileChangeRules(config), ownership(stretches.flat(), packages, config)];
  const occasions = releases.map(() => ({ published: [] as string[], waiting: new Map<string, Waiting>() }));
  for (const item of packages) {
    const format = tagFormatOf(config, item);
    let waiting: Waiting | undefined;
    for (const [age, { tags }] of [...releases.entries()].reverse()) {
      const [made] = versionTags(format, tags).filter(isStable);
      if (waiting) {
        const [stretch = [], owns] = [stretches[age], ownedBy(item)];
        const weighed = weighCommits(stretch, rules, owns);
        const { changes } = owns ? withoutCatchUps(weighed, stretch, [waiting.base.commit]) : weighed;
        const kinds = new Map([...waiting.changes, ...changes].map((change) => [kindOf(change), change]));
        waiting = { ...waiting, changes: [...kinds.values()] };
        occasions[age]?.waiting.set(item.folder, waiting);
        if (made) occasions[age]?.published.push(made.name);
      }
      if (made) waiting = { base: made, changes: [] };
    }
  }
  return occasions.filter(({ published }) => published.length > 0);
}

function kindOf({ message: { conventional, generated }, bump, source }: Change): string {
  return [conventional?.type.toLowerCase(), conventional?.scope === 'deps', generated, bump, source].join();
}

/** The work that each release was the first to hold. The oldest has none, as nothing says where it began. */
function stretchesOf(commits: readonly Commit[], releases: readonly SeenRelease[]): Commit[][] {
  const ages = new Map(releases.flatMap(({ tags }, age) => tags.map(({ commit }) => [commit, age] as const)));
  const own = new Set(releases.flatMap((release) => release.own.map(({ hash }) => hash)));
  const stretches = releases.map((): Commit[] => []);
  for (const commit of commits) {
    const age = ages.get(commit.hash);
    if (age === undefined) continue;
    for (const parent of commit.parents) ages.set(parent, Math.max(age, ages.get(parent) ?? age));
    if (!own.has(commit.hash) && age < releases.length - 1) stretches[age]?.push(commit);
  }
  return stretches;
}
