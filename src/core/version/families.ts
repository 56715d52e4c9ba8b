import type SemVer from 'semver/classes/semver.js';
import { remembered } from '../text/remembered.js';
import type { Tag } from './history.js';
import {
  compareVersions,
  isPep440,
  isStable,
  NAMES_OF_PACKAGE,
  type Named,
  parseVersion,
  withNames,
} from './tag-format.js';

/** The version tags that have the same words before their version. */
export interface TagFamily<Of extends Tag = Tag> {
  /** As `tagFormat` would say it, such as `jar-v{version}`. */
  readonly format: string;
  /** What its tags are named after: `jar` in `jar-v1.2.0`. Empty for `v1.2.0` and `release-1.2.0`. */
  readonly label: string;
  /** Highest first. */
  readonly tags: readonly [Member<Of>, ...Member<Of>[]];
  /** The time of its newest tag, or 0 where the tags have none. */
  readonly time: number;
}

type Member<Of> = Of & { readonly version: SemVer };

// A name may have digits and dots of its own, as in base64-1.2.0 or socket.io@4.0.0.
const VERSION_START = /(?<!\d|\d\.)\d+\.\d+\.\d/g;
const BEFORE_VERSION = /(?:(?:^|[-_/@.])(?:releases?|rel|stable|version|ver|v|r))*[-_/@.]*$/i;

/** Each package is held against each family. */
const namesOf = remembered(
  (item: Named) => NAMES_OF_PACKAGE.map((format) => plainly(withNames(format, item))),
  new WeakMap(),
);

/** Sorts tags into families, the most recent first. A tag with no version in it is of none. */
export function tagFamilies<Of extends Tag & { readonly time?: number }>(tags: readonly Of[]): TagFamily<Of>[] {
  const byPrefix = new Map<string, [Member<Of>, ...Member<Of>[]]>();
  for (const tag of tags) {
    for (const { index } of tag.name.matchAll(VERSION_START)) {
      const version = parseVersion(tag.name.slice(index));
      if (!version) continue;
      const [prefix, member] = [tag.name.slice(0, index), { ...tag, version }];
      if (!byPrefix.get(prefix)?.push(member)) byPrefix.set(prefix, [member]);
      break;
    }
  }
  const families = Array.from(byPrefix, ([prefix, members]) => {
    members.sort((a, b) => compareVersions(b.version, a.version));
    const lastPre = members.find((tag) => !isStable(tag));
    return {
      format: `${prefix}{${lastPre && isPep440(lastPre) ? 'pep440' : 'version'}}`,
      label: prefix.replace(BEFORE_VERSION, ''),
      tags: members,
      time: members.reduce((newest, { time = 0 }) => Math.max(newest, time), 0),
    };
  });
  return families.sort((a, b) => b.time - a.time);
}

/** Whether a family's tags are named after this package, in any of the usual ways. */
export function isNamedAfter({ label }: Pick<TagFamily, 'label'>, item: Named): boolean {
  const plain = plainly(label);
  return plain !== '' && namesOf(item).includes(plain);
}

function plainly(text: string): string {
  return text.toLowerCase().replace(/[^a-z\d]+/g, '');
}
