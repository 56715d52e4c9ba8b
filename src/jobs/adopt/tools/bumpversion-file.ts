import { kindOf } from '../../../core/stamp/kinds.js';
import { slashed } from '../../../core/text/glob.js';
import { literalPattern, matchesOf, versionPattern } from '../../../core/text/version-pattern.js';
import { carried, type Files, type Finding, leftOver, lost } from './finding.js';

const CURRENT = '{current_version}';
const VERSION = '{version}';
const MAX_CONTEXT = 60;
const OWN_VERSION = /(?<![\w{-])version\b/i;

/** Turns a file's `search` and `replace` into an entry of `files`. */
export function translateVersionFile(
  written: string,
  section: Readonly<Record<string, string | undefined>>,
  current: string,
  files: Files,
): Finding[] {
  const key = `[bumpversion:file:${written}]`;
  const path = slashed(written);
  const skipped = (why: string): Finding[] => [lost(key, `it is not updated, as ${why}. Describe it under "files".`)];
  const { search = CURRENT, replace = '{new_version}', regex, ...rest } = section;
  if (rest.serialize) return skipped('it spells the version in its own way');
  if (regex && search !== CURRENT) return skipped('its "search" is a regular expression of Python');
  if (rest.key_path) return skipped('it is found by "key_path"');
  // Some write the number itself into `search`.
  const sought = current ? search.replaceAll(current, CURRENT) : search;
  if (sought.split(CURRENT).length !== 2 || sought.replace(CURRENT, '{new_version}') !== replace) {
    return skipped('its "replace" does more than change one version');
  }
  const text = files.text(path);
  if (text === undefined) return skipped('there is no such file');
  const patterns = sought === CURRENT ? patternsFromText(text, current) : [patternFromSearch(sought)];
  const held = new Set(patterns.flatMap((pattern) => versionsAt(pattern, text)));
  if (held.size === 0) return skipped('the version is not found in it');
  // bumpversion looks for one number, where a pattern finds any: in a manifest, that of a dependency too.
  const { syntax, slots } = kindOf(path) ?? {};
  const isManifest = syntax && slots && patterns.every((pattern) => OWN_VERSION.test(pattern));
  if (!isManifest && held.size > 1) return skipped('other versions in it look the same');
  const entries = isManifest ? [path] : patterns.map((pattern) => ({ path, pattern }));
  return [carried(key, { files: entries }), ...leftOver(rest, key)];
}

/** Python writes a brace twice, and configparser drops the indentation of a value's further lines. */
function patternFromSearch(search: string): string {
  const parts = search.split(CURRENT).map((part) => literalPattern(part.replace(/([{}])\1/g, '$1')));
  return parts.join(VERSION).replaceAll('\n', String.raw`\s+`);
}

/** With no `search`, the number is replaced wherever it stands. What comes before it on its line tells those places. */
function patternsFromText(text: string, current: string): string[] {
  const patterns = text.split('\n').flatMap((line) => {
    const leads = current ? line.split(current).slice(0, -1) : [];
    return leads.map((lead, index) => {
      const startsLine = index === 0 && lead.length <= MAX_CONTEXT;
      return `${startsLine ? '^' : ''}${literalPattern(lead.slice(-MAX_CONTEXT))}${VERSION}`;
    });
  });
  return [...new Set(patterns)];
}

function versionsAt(pattern: string, text: string): string[] {
  const expression = versionPattern(pattern);
  return expression ? matchesOf(text, expression).map((version) => version.text) : [];
}
