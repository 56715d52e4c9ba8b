import { invalidConfig, unreadableConfig } from '../../../core/errors/config.js';
import { causeOf } from '../../../core/errors/error.js';
import { suggest } from '../../../core/text/nearest.js';
import { readSettings, SETTING_KEYS, type Settings } from '../../../core/workflow/settings/settings.js';
import type { Place } from '../../../core/workflow/settings/values.js';
import { checkNesting } from '../data-file.js';

/** What one file, or the command line, sets. */
export interface Written {
  readonly name: string;
  readonly settings: Settings;
  readonly warnings: readonly string[];
}

export async function parseSettings(text: string, name: string): Promise<Written> {
  const { parseAsText } = await import('../../../core/workflow/settings/yaml.js');
  let data: unknown;
  try {
    data = parseAsText(text);
  } catch (error) {
    throw unreadableConfig(name, causeOf(error).replace(/:?\n.*/s, ''));
  }
  checkNesting(data, name);
  if (typeof data !== 'object' || Array.isArray(data)) {
    throw invalidConfig(name, 'it must be a set of "key: value" lines.', 'Check for a space after each colon.');
  }
  return check(data, name);
}

/** Reads `key=value` pairs, as GitVersion's `/overrideconfig` takes them. */
export function parseOverrides(overrides: readonly string[]): Written {
  const name = '--override-config';
  const entries = overrides.map((override) => {
    const [, key, value] = /^\s*([^=]*?)\s*=(.*)$/s.exec(override) ?? [];
    if (!key || value === undefined)
      throw invalidConfig(name, `"${override}" sets nothing.`, 'Write it like tag-prefix=v.');
    if (!SETTING_KEYS.includes(key.toLowerCase()))
      throw invalidConfig(name, `"${key}" is not a setting.`, suggest(key, SETTING_KEYS));
    return [key, /^"(.*)"$/s.exec(value)?.[1]?.replaceAll('\\"', '"') ?? value];
  });
  return check(Object.fromEntries(entries), name);
}

function check(data: unknown, name: string): Written {
  const warnings: string[] = [];
  const placeAt = (key: string): Place => ({
    key,
    within: (inner) => placeAt(key ? `${key}.${inner}` : inner),
    refuse: (problem, hint) => {
      throw invalidConfig(name, problem, hint);
    },
    warn: (message) => warnings.push(`${name}: ${message}`),
  });
  return { name, settings: readSettings(data, placeAt('')), warnings };
}
