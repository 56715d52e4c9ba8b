import * as v from 'valibot';
import { configSchema, type UserConfig } from '../../../core/settings/config.js';
import type { Finding } from './finding.js';

export interface Assembled {
  readonly settings: UserConfig;
  readonly notCarried: readonly string[];
}

/** Joins the findings into one valid configuration. A value that tagwright would refuse is reported and left out. */
export function assemble(findings: readonly Finding[]): Assembled {
  let settings: UserConfig = {};
  const notCarried = new Set<string>();
  for (const finding of findings) {
    if ('lost' in finding) {
      notCarried.add(finding.lost);
      continue;
    }
    const [issue] = v.safeParse(configSchema, finding.settings).issues ?? [];
    if (issue) notCarried.add(`${finding.key}: "${v.getDotPath(issue)}" cannot be ${issue.received}.`);
    else settings = merged(settings, finding.settings) as UserConfig;
  }
  return { settings, notCarried: [...notCarried] };
}

function merged(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) return [...new Set([...earlier, ...later])];
  if (typeof earlier !== 'object' || typeof later !== 'object' || !earlier || !later) return later;
  const entries = new Map(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) entries.set(key, merged(entries.get(key), value));
  return Object.fromEntries(entries);
}
