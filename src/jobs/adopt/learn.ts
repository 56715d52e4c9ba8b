import type { UserConfig } from '../../core/settings/config.js';
import { isStable, tagFormatOf, versionTags } from '../../core/version/tag-format.js';
import type { Project } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
import { type Fitted, fit, provable } from './fit/fit.js';
import type { Owner } from './infer/owners.js';
import { releasesOf } from './observe/observed.js';
import { hasSameTags, isAsPublished, type Proof, prove } from './prove.js';
import type { Study } from './study.js';
import { orElse, withSettings } from './trial.js';

/**
 * The settings under which the last releases come out best. `given` is kept where the releases have nothing against
 * it. Layouts are tried in turn until one passes.
 */
export async function learn(found: Study, given: UserConfig): Promise<Fitted | undefined> {
  const { tagFormat, packages, versioning, groups, ...rest } = given;
  const read = await ownersUnder(found, given);
  const isWhole = read.length === found.owners.length;
  const inferred = found.layouts.map(({ settings, owners }) => {
    const isAsGiven = isWhole && !packages && !settings.packages;
    return {
      owners,
      settings: isAsGiven
        ? given
        : { ...definedIn(settings), ...rest, ...(groups && settings.packages && !settings.versioning && { groups }) },
    };
  });
  const own = packages && read.length > 0 ? [{ owners: read, settings: given }] : [];

  const tried = new Set<string>();
  let best: Fitted | undefined;
  for (const { settings, owners } of isWhole || given.changesets ? [...own, ...inferred] : [...inferred, ...own]) {
    const trial = await orElse(undefined, () => withSettings(found.project, settings));
    const shape = trial && (await orElse(undefined, () => shapeOf(trial)));
    if (!trial || !shape || tried.has(shape)) continue;
    tried.add(shape);
    const fitted = await orElse(undefined, () => fit(found, trial, owners));
    if (fitted && (!best || faultsOf(fitted) < faultsOf(best))) best = fitted;
    if (best && !mayImprove(best)) break;
  }
  return best;
}

/** How the last releases come out with these settings as they are: those that they read, or else all. */
export async function proveAsGiven(found: Study, settings: UserConfig, count?: number): Promise<Fitted> {
  const read = await ownersUnder(found, settings);
  const owners = read.length > 0 ? read : found.owners;
  const releases = releasesOf(
    found.observed.releases,
    owners.map(({ family }) => family.format),
  );
  const proofs = await prove(withSettings(found.project, settings), found.log, provable(releases, count));
  return { settings, owners, releases, proofs };
}

/** The living families whose last release is the one that these settings start from. */
export async function ownersUnder({ project, owners, observed }: Study, settings: UserConfig): Promise<Owner[]> {
  const trial = withSettings(project, settings);
  const tags = observed.families.flatMap((family) => family.tags);
  const bases = (await orElse([], () => listPackages(trial))).map((item) => {
    const own = versionTags(tagFormatOf(trial.config, item), tags);
    return (own.find(isStable) ?? own[0])?.name;
  });
  return owners.filter(({ family }) => bases.includes((family.tags.find(isStable) ?? family.tags[0]).name));
}

/** From 0 to about 1: the share of the proofs that differ, and then by how much. */
export function faultsOf({ proofs }: Pick<Fitted, 'proofs'>): number {
  const weights = proofs.map((proof) => {
    const files = proof.missing.length + proof.extra.length + proof.unlike.length;
    return (hasSameTags(proof) ? 0 : 0.5) + (files > 0 || proof.refusal ? 0.5 : 0) + Math.min(files, 99) / 1000;
  });
  return weights.reduce((sum, weight) => sum + weight, 0) / Math.max(proofs.length, 1);
}

/** The same for two ways of saying one layout. */
async function shapeOf(trial: Project): Promise<string> {
  const packages = (await listPackages(trial)).map((item) =>
    JSON.stringify([item.folder, tagFormatOf(trial.config, item)[0]]),
  );
  return [trial.config.versioning, ...packages.sort()].join();
}

function definedIn(settings: UserConfig): UserConfig {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

/** No layout mends a version that was chosen by hand, but one may see commits that no package of this one has. */
function mayImprove({ proofs, owners, settings }: Fitted): boolean {
  const isByHand = ({ refusal, planned }: Proof): boolean =>
    owners.length === 1 && !refusal && (planned.length > 0 || !settings.packages);
  return !proofs.every((proof) => isAsPublished(isByHand(proof) ? { ...proof, planned: proof.tags } : proof));
}
