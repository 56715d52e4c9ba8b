import { invalidConfig } from '../errors/config.js';
import type { Config } from '../settings/config.js';
import { isGlob } from '../text/glob.js';
import { suggest } from '../text/nearest.js';
import type { Package } from '../version/package.js';
import { isAmong, shareVersion, sharingOf } from '../version/sharing.js';
import { sharesOneTag, tagFormatOf, withNames } from '../version/tag-format.js';

const UNFIT_FOR_A_TAG = /^[-./]|[\s~^:?*[\\]|\.\.|\/[./]|@\{/;

/** Refuses packages that could not be told apart, or tagged. `file` is the configuration's. */
export function checkPackages(packages: readonly Package[], config: Config, file: string): void {
  const refuse = (problem: string, hint: string): never => {
    throw invalidConfig(file, problem, hint);
  };
  const names = packages.flatMap(({ name }) => name ?? []);
  const owners = new Map<string, Package>();
  for (const [index, item] of packages.entries()) {
    const { name = '', dependsOn } = item;
    if (names.indexOf(name) < index) {
      refuse(
        `two packages are named "${name}".`,
        `Rename one, or leave it out with "${item.folder}": false in "packages".`,
      );
    }
    if (item.tag === false && sharesOneTag(config)) {
      refuse(`"${name}" has "tag": false, but all packages share one tag.`, 'Remove "tag".');
    }
    const [{ prefix, suffix }] = tagFormatOf(config, item);
    const format = `${prefix}{version}${suffix}`;
    if (UNFIT_FOR_A_TAG.test(`${prefix}0${suffix}`)) {
      refuse(`Git does not allow "${name}" in a tag.`, 'Name the package without spaces and ~ ^ : ? * [ \\.');
    }
    const floating = (item.floatingTags ?? config.floatingTags ?? []).map((tag) => withNames(tag, item));
    for (const tag of config.versioning === 'independent' ? new Set([format, ...floating]) : []) {
      const other = owners.get(tag);
      if (other && !(sharingOf(config, item)?.versioning === 'fixed' && shareVersion(config, item, other))) {
        refuse(
          `"${tag === format ? 'tagFormat' : 'floatingTags'}" gives "${other.name}" and "${name}" the same tags, ${tag}.`,
          'Add {name} to it, or set "versioning" to "fixed".',
        );
      }
      owners.set(tag, item);
    }
    const unknown = dependsOn.find((other) => !names.includes(other));
    if (unknown) refuse(`"${name}" depends on "${unknown}", which is not a package.`, suggest(unknown, names));
  }
}

/** `isToday` is false for an earlier commit, which may lack a package that the groups name. */
export function checkGroups(packages: readonly Package[], config: Config, file: string, isToday: boolean): void {
  for (const group of config.groups ?? []) {
    if (config.versioning !== 'independent') {
      const problem = '"groups" has no effect, as all packages share one version.';
      throw invalidConfig(file, problem, 'Remove "groups" or "versioning".');
    }
    const twice = packages.find((item) => isAmong(group.packages, item) && sharingOf(config, item) !== group);
    if (twice) {
      throw invalidConfig(file, `"${twice.name}" is in two of the "groups".`, 'Take it out of one, or join the two.');
    }
    // A mistyped name would let a package drift out of its group in silence.
    const unknown = group.packages.find(
      (key) => !key.startsWith('!') && !isGlob(key) && !packages.some((item) => isAmong([key], item)),
    );
    if (unknown !== undefined && isToday) {
      const names = packages.flatMap(({ name }) => name ?? []);
      const problem = `"groups" has "${unknown}", which is no package that is released.`;
      throw invalidConfig(file, problem, suggest(unknown, names));
    }
  }
}
