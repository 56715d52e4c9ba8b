import { devNull } from 'node:os';
import type { ReleaseTag } from '../../core/release/outgoing.js';
import type { Delivery } from '../../io/ci/delivery.js';
import { planVariables } from '../../io/ci/outputs.js';
import { type CiName, detectCi, type Environment } from '../../io/ci/systems.js';

/** These systems read a file that the pipeline names. */
const FILES: Partial<Record<CiName, string>> = { gitlab: 'tagwright.env', jenkins: 'tagwright.properties' };

/** A container inside a job may lack the system's files. That must not fail a release that is already out. */
const NOWHERE = { GITHUB_OUTPUT: devNull, GITHUB_ENV: devNull, BITBUCKET_PIPELINES_VARIABLES_PATH: devNull };

/** What `release --ci` tells the later steps. `version` and `tag` are empty where packages differ in them. */
export function planHandOver(released: boolean, tags: readonly ReleaseTag[], env: Environment): Delivery[] {
  const system = detectCi(env);
  if (!system) return [];
  const all = tags.map((tag) => ({ package: tag.package.name ?? null, version: tag.version.version, tag: tag.name }));
  const distinct = (field: 'version' | 'tag'): string[] => [...new Set(all.map((release) => release[field]))];
  const only = ([first = '', ...others]: readonly string[]): string => (others.length === 0 ? first : '');
  const entries = Object.entries({
    released: String(released),
    version: only(distinct('version')),
    tag: only(distinct('tag')),
    tags: distinct('tag').join(' '),
    // GitLab refuses a report of over 5 KB.
    ...(system !== 'gitlab' && { releases: JSON.stringify(all) }),
  });
  const path = FILES[system];
  return planVariables(system, entries, { ...NOWHERE, ...env }).map((step) =>
    path && step.by === 'print' ? { by: 'write', path, lines: step.lines } : step,
  );
}
