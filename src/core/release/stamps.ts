import type { Config } from '../settings/config.js';
import { planVersionFiles, type Stamp, type VersionFilesPlan } from '../stamp/plan.js';
import { manifestVersion, type VersionFiles } from '../stamp/version-files.js';
import { isAbove } from '../version/arithmetic.js';
import type { Package } from '../version/package.js';
import { sharingOf } from '../version/sharing.js';
import type { DueDecision } from './plan.js';

interface StampFacts {
  readonly config: Config;
  readonly packages: readonly Package[];
  readonly versionFiles: VersionFiles;
}

/** A version that a release commit without a tag has written. A file that holds it is in step. */
export interface Held {
  readonly package: Package;
  readonly version: string;
}

/** Plans the version files of the packages that are due, and in lockstep those of the `root`. */
export async function planStamps(
  { config, packages, versionFiles }: StampFacts,
  due: readonly DueDecision[],
  root: DueDecision | undefined,
  written: readonly Held[],
): Promise<VersionFilesPlan> {
  const stamps: Stamp[] = [];
  for (const decision of due) {
    const stamp = stampOf(
      decision,
      written.filter((item) => item.package.name === decision.package.name),
    );
    // Under a shared version, a package that an earlier release left out catches up.
    const held = sharingOf(config, stamp.package) && (await manifestVersion(versionFiles, stamp.package));
    const lags = held && decision.base && isAbove(decision.base.version.version, held);
    stamps.push(lags ? { ...stamp, current: [...stamp.current, held] } : stamp);
  }
  // A dependent that stays unreleased because its range holds keeps that range.
  const ranges = config.dependents === 'out-of-range' || config.dependents === 'none' ? 'released' : 'all';
  if (!root || due.some((decision) => decision.package === root.package)) {
    return planVersionFiles(versionFiles, stamps, packages, ranges);
  }
  const plan = await planVersionFiles(
    versionFiles,
    [...stamps, stampOf(root, written)],
    [...new Set([...packages, root.package])],
    ranges,
  );
  // A root's manifest often has a version that means nothing, so one that is not in step needs no word.
  const found = (await versionFiles.holdersOf(root.package)).filter(
    ({ origin, file }) => origin === 'found' && !file.folder,
  );
  return { ...plan, passedOver: plan.passedOver.filter(({ path }) => !found.some(({ file }) => file.path === path)) };
}

function stampOf(
  { package: item, base, preReleases, next }: DueDecision,
  written: readonly Held[],
): Stamp & { readonly current: string[] } {
  const current = [...preReleases, ...(base ? [base] : [])].map(({ version }) => version.version);
  if (current.length > 0) current.push(...written.map(({ version }) => version));
  return { package: item, current, version: next.version };
}
