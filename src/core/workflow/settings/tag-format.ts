import { invalidConfig } from '../../errors/config.js';
import type { Rules } from '../rules.js';
import { compareVersions, formatCore } from '../version.js';

const SAMPLE = '1.2.3';

/**
 * The `tagFormat` whose tags a GitVersion.yml reads: that of the highest tag so far, or else the one that `tag-prefix`
 * spells. Undefined where our default serves.
 */
export function tagFormatFor(
  { readTag }: Rules,
  prefixPattern: string,
  tags: readonly string[],
  file: string,
): string | undefined {
  const isRead = (prefix: string): boolean => {
    const version = readTag(prefix + SAMPLE);
    return version !== undefined && formatCore(version) === SAMPLE;
  };
  const inUse = tags
    .flatMap((name) => {
      const version = readTag(name);
      return version && name.includes(formatCore(version))
        ? [{ version, prefix: name.slice(0, name.indexOf(formatCore(version))) }]
        : [];
    })
    .sort((one, other) => compareVersions(other.version, one.version));
  // Takes the first letter of a class such as [vV], and leaves out anchors, escapes and question marks.
  const spelt = prefixPattern.replace(/\[(\w)\w*\]|\\(\W)|[\^?]/g, '$1$2');
  const prefix = [inUse[0]?.prefix ?? spelt, 'v', ''].find(isRead);
  if (prefix === undefined) {
    const hint = 'Set "tagFormat" in .tagwrightrc.json, such as "app-{version}".';
    throw invalidConfig(file, '"tag-prefix" does not say how to spell a new tag.', hint);
  }
  return /^v?$/.test(prefix) && isRead('v') && isRead('') ? undefined : `${prefix}{version}`;
}
