import type { Variables } from '../../../core/version/formats/template.js';

/** Each setting with the value of its variable. An empty variable, as under the scheme `None`, sets nothing. */
export function settingsFrom(variables: Variables, sources: Readonly<Record<string, string>>): [string, string][] {
  return Object.entries(sources)
    .map(([setting, variable]): [string, string] => [setting, String(variables[variable] ?? '')])
    .filter(([, value]) => value.trim() !== '');
}
