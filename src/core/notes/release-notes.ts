import type { ChangelogSettings } from '../settings/changelog.js';
import type { Change } from '../version/changes.js';
import type { Package } from '../version/package.js';
import { contributorsOf } from './contributors.js';
import { type Group, groupNotes, type TypeTitles, titleOf, typeTitles } from './groups.js';
import { type Links, linksOf, type Revision } from './links.js';
import { parseMailmap } from './mailmap.js';
import { type Linking, noteOf } from './note.js';
import { referenceFinder } from './references.js';
import type { Remote } from './remote.js';
import { joinRepeats } from './repeats.js';

/** What notes are written about: a release, or commits that are none. */
export interface NotesSubject {
  readonly package: Pick<Package, 'name'>;
  readonly version?: string;
  /** What to call commits that have no version, and are not just what is unreleased. */
  readonly title?: string;
  readonly tag?: string;
  readonly previousTag?: string;
  /** The hashes that a comparison starts and ends at, where there is no tag to name. */
  readonly range?: { readonly from?: string; readonly to?: string };
  readonly date?: Date;
  /** Newest first. */
  readonly changes: readonly Change[];
  /** The packages that it depends on, and that are released with it. */
  readonly dependencies?: readonly Updated[];
}

export interface Dependency {
  readonly name: string;
  readonly version: string;
}

/** A dependency with the version that it had, where that is known. */
export interface Updated extends Dependency {
  readonly previous?: string;
}

/** What `changelog --json` prints of a release, and what a template gets. */
export interface ReleaseNotes {
  readonly package: string | null;
  /** The version, or else "Unreleased" or the range. */
  readonly title: string;
  readonly version: string | null;
  readonly tag: string | null;
  readonly previousTag: string | null;
  /** YYYY-MM-DD, in UTC. */
  readonly date: string | null;
  readonly compareUrl: string | null;
  readonly groups: readonly Group[];
  readonly dependencies: readonly Dependency[];
  /** Empty unless they were asked for. */
  readonly contributors: readonly string[];
}

/** The `changelog` setting and the forge, ready for use. */
export interface NotesRules extends Linking {
  readonly titles: TypeTitles;
  /** Only those that `changelog.types` sets. */
  readonly chosenTitles: TypeTitles;
  readonly contributors: boolean;
}

export function compileNotesRules(
  { types, tickets, contributors }: ChangelogSettings,
  remote?: Remote,
  mailmap = '',
): NotesRules {
  const links = linksOf(remote);
  const chosenTitles = new Map(Object.entries(types).map(([type, title]) => [type.toLowerCase(), title]));
  return {
    links,
    mailmap: parseMailmap(mailmap),
    findReferences: referenceFinder(links, tickets),
    titles: typeTitles(chosenTitles),
    chosenTitles,
    contributors,
  };
}

export function collectNotes(subject: NotesSubject, rules: NotesRules): ReleaseNotes {
  const listed = subject.changes.filter((change) => titleOf(change, rules.titles)).reverse();
  const noted = joinRepeats(listed.map((change) => ({ change, note: noteOf(change, rules) })));
  return {
    package: subject.package.name ?? null,
    title: subject.version ?? subject.title ?? 'Unreleased',
    version: subject.version ?? null,
    tag: subject.tag ?? null,
    previousTag: subject.previousTag ?? null,
    // Git stores dates that JavaScript cannot, and toJSON gives null for those.
    date: subject.date?.toJSON()?.split('T')[0] ?? null,
    compareUrl: compareUrl(subject, rules.links),
    groups: groupNotes(noted, rules.titles),
    dependencies: subject.dependencies?.map(({ name, version }) => ({ name, version })) ?? [],
    contributors: rules.contributors ? contributorsOf(subject.changes, rules.mailmap) : [],
  };
}

function compareUrl({ previousTag, tag, range }: NotesSubject, links: Links | undefined): string | null {
  const [from, to] = [revision(previousTag, range?.from), revision(tag, range?.to)];
  return links && from && to ? links.compare(from, to) : null;
}

function revision(tag: string | undefined, hash: string | undefined): Revision | undefined {
  if (tag) return { kind: 'tag', name: tag };
  return hash ? { kind: 'commit', name: hash } : undefined;
}

/** A release always has notes. Other commits have none unless one of them is listed. */
export function isBlank({ version, groups }: ReleaseNotes): boolean {
  return version === null && groups.length === 0;
}
