import type { Config } from '../settings/config.js';
import { isPlaceholder, readVersion } from '../stamp/held-version.js';
import { highestVersion } from '../version/arithmetic.js';
import type { Tag } from '../version/history.js';
import { sharesOneTag, tagFormatOf, versionOfTag, versionTags } from '../version/tag-format.js';
import type { Member } from './members.js';

/** What shows that a private workspace has been released. */
export interface Evidence {
  readonly tags: () => readonly Tag[];
  /** What the root's package.json holds. */
  readonly rootVersion?: string;
}

/**
 * Leaves out each private workspace that has never been released: it has no tag of its own, and does not hold the
 * version of a shared one. Where that would leave nothing, nothing is left out.
 */
export function releasedMembers(config: Config, members: readonly Member[], evidence: Evidence): readonly Member[] {
  const sure = members.filter(({ optional }) => !optional);
  if (sure.length === members.length) return members;
  const taken = new Set(sure.flatMap((member) => [member.package.name, prefixOf(config, member)]));
  const shared = sharesOneTag(config) ? sharedVersions(config, sure, evidence) : undefined;
  const wasReleased = (member: Member): boolean => {
    if (taken.has(member.package.name)) return false;
    if (shared && !member.package.tagFormat) return shared.has(versionOf(member.workspace?.version));
    const format = tagFormatOf(config, member.package);
    return !taken.has(prefixOf(config, member)) && evidence.tags().some(({ name }) => versionOfTag(format, name));
  };
  const released = members.filter((member) => !member.optional || wasReleased(member));
  return released.length > 0 ? released : members;
}

function sharedVersions(config: Config, sure: readonly Member[], evidence: Evidence): Set<string | undefined> {
  const held = highestVersion(sure.map(({ workspace }) => versionOf(workspace?.version))) ?? evidence.rootVersion;
  // The 1.0.0 that a template starts with may also be an old tag, so tags count only where a package can lag.
  const mayLag = config.versioning === 'linked' || sure.length === 0;
  const tagged = mayLag ? versionTags(tagFormatOf(config), evidence.tags()).map(({ version }) => version.version) : [];
  return new Set([held, ...tagged].flatMap((text) => versionOf(text) ?? []));
}

function versionOf(text: string | undefined): string | undefined {
  const version = text && readVersion(text);
  return version && !isPlaceholder(version) ? version : undefined;
}

function prefixOf(config: Config, member: Member): string {
  const [{ prefix, suffix }] = tagFormatOf(config, member.package);
  return `${prefix} ${suffix}`;
}
