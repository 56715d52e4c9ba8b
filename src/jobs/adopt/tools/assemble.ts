import * as v from 'valibot';
import { USUAL_TYPES } from '../../../core/message/slips.js';
import { configSchema, type UserConfig } from '../../../core/settings/config.js';
import type { Finding } from './finding.js';
import { LISTED_TYPES } from './note-types.js';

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
    if ('listed' in finding) continue;
    const [issue] = v.safeParse(configSchema, finding.settings).issues ?? [];
    if (issue) notCarried.add(`${finding.key}: "${v.getDotPath(issue)}" cannot be ${issue.received}.`);
    // JSON drops the settings that are undefined.
    else settings = merged(settings, JSON.parse(JSON.stringify(finding.settings))) as UserConfig;
  }
  const listed = findings.find((finding) => 'listed' in finding)?.listed;
  return { settings: listed ? withHidden(settings, listed) : settings, notCarried: [...notCarried] };
}

/** Here a type that bumps is in the notes unless it is hidden. */
function withHidden(settings: UserConfig, listed: readonly string[]): UserConfig {
  const { types: bumps = {}, default: byDefault = 'none' } = settings.bump ?? {};
  const bumping = Object.keys(bumps).filter((type) => bumps[type] !== 'none' && type !== 'feature');
  const hidden = [...(byDefault === 'none' ? LISTED_TYPES : USUAL_TYPES), ...bumping].filter(
    (type) => !listed.includes(type),
  );
  const types = Object.fromEntries(hidden.map((type) => [type, false]));
  return hidden.length > 0 ? (merged(settings, { changelog: { types } }) as UserConfig) : settings;
}

function merged(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) return [...new Set([...earlier, ...later])];
  if (typeof earlier !== 'object' || typeof later !== 'object' || !earlier || !later) return later;
  const entries = new Map(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) entries.set(key, merged(entries.get(key), value));
  return Object.fromEntries(entries);
}
