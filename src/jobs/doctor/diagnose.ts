import { once } from '../../core/text/remembered.js';
import { type Repository, requireIdentity } from '../../io/git/repository.js';
import { loadProject } from '../../project/open.js';
import { surveySite } from '../install/site.js';
import {
  checkCommitizen,
  checkFileNames,
  checkPackagePaths,
  checkRules,
  checkSettings,
  checkWorkflow,
} from './configuration.js';
import { attempt, type Finding, ok } from './finding.js';
import { checkHistory, checkLastRelease } from './history.js';
import { checkHooks, checkLargeFiles, checkSwitch } from './hooks.js';
import { checkAgainstReleases, checkChangesets } from './releases.js';
import { checkScripts } from './scripts.js';

type Topic = 'hooks' | 'configuration' | 'identity' | 'history';
export type Diagnosis = readonly (Finding & { readonly topic: Topic })[];

type Check = readonly [Topic, () => Promise<Finding[]> | Finding[]];

/** Runs every check. Nothing is changed, and no hook is run. */
export async function diagnose(repository: Repository, cwd: string, env: NodeJS.ProcessEnv): Promise<Diagnosis> {
  const site = once(() => surveySite(repository, cwd));
  const project = once(() => loadProject(repository));
  const everywhere: Check[] = [
    ['hooks', () => checkScripts(site(), cwd)],
    ['hooks', () => checkHooks(site())],
    ['hooks', () => [...checkSwitch(site(), env), ...checkLargeFiles(site())]],
  ];
  const inCheckout: Check[] = [
    ['configuration', async () => checkSettings(await project(), site())],
    ['configuration', () => checkFileNames(site())],
    ['configuration', async () => checkPackagePaths(await project())],
    ['configuration', async () => checkRules(await project())],
    ['configuration', () => checkCommitizen(site())],
    ['configuration', async () => checkWorkflow(await project())],
    ['identity', () => checkIdentity(repository)],
    ['history', () => checkLastRelease(repository)],
    ['history', async () => checkHistory(await project())],
    ['history', async () => checkAgainstReleases(await project())],
    ['history', async () => checkChangesets(await project())],
  ];

  const diagnosis: Diagnosis[number][] = [];
  for (const [topic, check] of repository.hasWorkTree ? [...everywhere, ...inCheckout] : everywhere) {
    // A broken file stops every check that reads it, and is named once.
    const found = (await attempt(check)).filter(({ message }) => !diagnosis.some((known) => known.message === message));
    diagnosis.push(...found.map((finding) => ({ topic, ...finding })));
  }
  return diagnosis;
}

function checkIdentity(repository: Repository): Finding[] {
  requireIdentity(repository);
  return [ok('Git knows who commits and tags')];
}
