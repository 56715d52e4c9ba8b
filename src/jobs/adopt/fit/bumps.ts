import type { Config, UserConfig } from '../../../core/settings/config.js';
import { needsPaths } from '../../../core/version/changes.js';
import type { Package } from '../../../core/version/package.js';
import { listPackages } from '../../../project/packages.js';
import { inferBumps, type Policy } from '../infer/bumps.js';
import { possibleGroups } from '../infer/groups.js';
import { occasionsOf } from '../infer/occasions.js';
import { DEPENDENTS } from '../infer/policies.js';
import type { SeenRelease } from '../observe/observed.js';
import type { Study } from '../study.js';
import { withSettings } from '../trial.js';

const FEWEST_WEIGHED = 6;
const MOST_WEIGHED_TAGS = 250;

/** Reads what the last releases held, and adds the rules that explain their versions. */
export async function fitBumps(
  { project, log }: Study,
  settings: UserConfig,
  releases: readonly SeenRelease[],
): Promise<Policy> {
  const trial = withSettings(project, settings);
  // Labels are on the forge, which is not asked, and only the highest bump of a release is looked at.
  if (trial.config.changesets || trial.config.bump.labels || trial.config.bump.count === 'each')
    return { settings, unexplained: [] };
  const packages = await listPackages(trial);
  const linked = new Map<Config['dependents'], readonly Package[]>();
  for (const dependents of settings.packages ? DEPENDENTS : []) {
    linked.set(dependents, await listPackages(withSettings(project, { ...settings, dependents })));
  }
  // A release of many packages says as much as many releases of one.
  let tags = 0;
  const recent = releases.filter(({ isRecent, tags: own }, age) => {
    tags += settings.versioning ? packages.length : own.length;
    return isRecent && (age < FEWEST_WEIGHED || tags <= MOST_WEIGHED_TAGS);
  });
  const reach = (recent.at(-1)?.tags[0].position ?? 0) + 1;
  const commits = needsPaths(trial.config, packages) ? log.withPaths(reach) : log.commits;
  const occasions = occasionsOf(commits, recent, packages, trial.config);
  const groups = possibleGroups(recent, packages, trial.config);
  return inferBumps(occasions, settings, (dependents) => linked.get(dependents) ?? packages, groups);
}
