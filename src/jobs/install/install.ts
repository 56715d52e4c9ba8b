import { planAlias } from './clone/alias.js';
import { planClone } from './clone/plan-clone.js';
import { findSlots } from './clone/slots.js';
import { type FileStep, joinPlans, type Plan } from './plan.js';
import { planHuskyHooks } from './shared/husky.js';
import { findLefthookFile } from './shared/lefthook.js';
import { planLefthook } from './shared/lefthook-config.js';
import { planManifest } from './shared/manifest.js';
import { planSettings } from './shared/settings.js';
import type { Site } from './site.js';

/** The changes to files that the team commits, and that make the hooks run. */
export async function planSharedHooks(site: Site): Promise<Plan<FileStep>> {
  const { repository, husky, packageFolder } = site;
  const plans = [husky ? planHuskyHooks(site, husky) : await planLefthookHooks(site)];
  if (packageFolder !== undefined) plans.push(await planManifest(repository.root, packageFolder));
  return joinPlans(plans);
}

export async function planInstall(site: Site): Promise<Plan> {
  const settings = site.repository.hasWorkTree ? [await planSettings(site)] : [];
  const shared = joinPlans([await planSharedHooks(site), ...settings]);
  return { ...shared, steps: [...planClone(site, shared.steps), ...planAlias(site.repository)] };
}

async function planLefthookHooks(site: Site): Promise<Plan<FileStep>> {
  const file = findLefthookFile(site.repository.root);
  const hooks = findSlots(site).flatMap(({ kind, hook }) => (kind === 'lefthook' ? [hook] : []));
  if (file === undefined || hooks.length === 0) return { steps: [], notes: [] };
  return planLefthook(site.repository.root, file, hooks);
}
