import type SemVer from 'semver/classes/semver.js';
import { usesWorkspaces } from '../core/packages/entries.js';
import type { Member } from '../core/packages/members.js';
import { isPlaceholder, readVersion } from '../core/stamp/held-version.js';
import { resolveIn } from '../core/stamp/paths.js';
import { coreOf, isNextTo } from '../core/version/arithmetic.js';
import { type TagFamily, tagFamilies } from '../core/version/families.js';
import type { Package } from '../core/version/package.js';
import {
  isStable,
  type TagFormat,
  tagFormatOf,
  unclaimedTags,
  versionOfTag,
  versionTags,
} from '../core/version/tag-format.js';
import { addingCommit, formerFolders, readFilesAt } from '../io/git/moves.js';
import type { Project } from './open.js';
import { findWorkspaces } from './workspaces.js';

interface Suspect {
  readonly member: Member;
  /** Tags that no package has, and that may have been this member's. */
  readonly family: TagFamily;
  /** Whether the member goes on from their highest version. */
  readonly isLikely: boolean;
}

const MOST_SUSPECTS = 2000;
const MOST_MOVES = 10;
const NAMES = /"name"\s*:\s*"([^"]+)"|^name\s*=\s*["']([^"']+)|<artifactId>([^<]+)/gm;

/**
 * Gives each package that has no release under its name the name that it was released under: at the highest of some
 * tags that no package has, its manifest or the configuration called it by the name that is in those tags.
 */
export function withFormerNames(project: Project, members: readonly Member[]): readonly Member[] {
  const found = identify(project, findSuspects(project, members));
  return members.map((member) => {
    const formerly = found.get(member);
    return formerly ? { ...member, package: { ...member.package, formerly } } : member;
  });
}

/** The tag formats of every name that each package has had, for those who read all of its releases. */
export async function everyFormatOf(project: Project, packages: readonly Package[]): Promise<Map<Package, TagFormat>> {
  const { config, files, tags } = project;
  const formats = new Map(packages.map((item) => [item, tagFormatOf(config, item)]));
  const workspaces = usesWorkspaces(config) ? await findWorkspaces(files) : [];
  const asMember = (item: Package, earlier = item.formerly): Member => ({
    package: { ...item, ...earlier },
    workspace: workspaces.find(({ folder }) => folder === item.folder),
    optional: false,
  });
  // Each round goes back by one name.
  let open = new Map(packages.map((item) => [asMember(item), item]));
  while (open.size > 0) {
    const families = tagFamilies(unclaimedTags([...formats.values()], tags()));
    if (families.length === 0) break;
    const suspects = [...open].flatMap(([member, item]) => {
      const format = formats.get(item);
      return predecessors(member, format && versionTags(format, tags()).at(-1)?.version, families);
    });
    const older = new Map<Member, Package>();
    for (const [member, formerly] of identify(project, suspects)) {
      const item = open.get(member);
      const known = item && formats.get(item);
      if (!known) continue;
      formats.set(item, [...known, ...tagFormatOf(config, { ...item, formerly }).slice(1)]);
      older.set(asMember(item, formerly), item);
    }
    open = older;
  }
  return formats;
}

/** The families that end no higher than the `first` version that a package is known to have had. */
function predecessors(member: Member, first: SemVer | undefined, families: readonly TagFamily[]): Suspect[] {
  return families.flatMap((family) => {
    const [{ version: last }] = family.tags;
    if (!first || last.compare(first) > 0) return [];
    return { member, family, isLikely: isNextTo(coreOf(last), coreOf(first)) };
  });
}

/** What those members were called whose suspects prove right. */
function identify(project: Project, suspected: readonly Suspect[]): Map<Member, Package['formerly']> {
  const all = suspected.toSorted((a, b) => Number(b.isLikely) - Number(a.isLikely));
  const ofRoot = formerRoots(
    project,
    all.filter(({ family, isLikely }) => !family.label && isLikely),
  );
  const suspects = all.filter(({ family }) => family.label).slice(0, MOST_SUSPECTS);
  const inPlace = formerNames(project, suspects, ({ package: { folder } }) => folder);
  const elsewhere = suspects.filter(({ member, isLikely }) => isLikely && !inPlace.has(member));
  const moved = formerNames(project, elsewhere.slice(0, MOST_MOVES), (member) => {
    const { folder } = member.package;
    const commit = addingCommit(project.repository, project.head, manifestIn(folder, member));
    return commit && formerFolders(project.repository, commit)(folder);
  });
  return new Map([...ofRoot, ...moved, ...inPlace]);
}

function findSuspects({ config, tags }: Project, members: readonly Member[]): Suspect[] {
  const formats = members.map((member) => tagFormatOf(config, member.package));
  const untagged = members.filter((member) => !versionTags(tagFormatOf(config, member.package), tags()).some(isStable));
  const families = untagged.length > 0 ? tagFamilies(unclaimedTags(formats, tags())) : [];
  return untagged.flatMap((member) => {
    const held = readVersion(member.workspace?.version ?? '');
    return families.flatMap((family) => {
      const isLikely = held !== undefined && !isPlaceholder(held) && family.tags[0].version.version === held;
      return isLikely || !member.optional ? { member, family, isLikely } : [];
    });
  });
}

function formerNames(
  { repository, config, source }: Project,
  suspects: readonly Suspect[],
  folderOf: (member: Member) => string | undefined,
): Map<Member, Package['formerly']> {
  const places = suspects.flatMap(({ member, family: { tags, label } }) => {
    const folder = folderOf(member);
    if (folder === undefined) return [];
    const path = member.workspace ? manifestIn(folder, member) : source?.file;
    return path ? { member, folder, label, path, tag: tags[0], commit: tags[0].commit } : [];
  });
  const texts = readFilesAt(repository, places);
  const found = new Map<Member, Package['formerly']>();
  const ranked = places.map((place, index) => ({ ...place, text: texts[index] ?? '' }));
  // A package that was renamed twice goes on from its highest version.
  for (const { member, folder, label, tag, text } of ranked.sort((a, b) => a.tag.version.compare(b.tag.version))) {
    const names = member.workspace ? namesIn(text, member) : [label].filter(() => declares(text, label, folder));
    const name = names.find((candidate) =>
      versionOfTag(tagFormatOf(config, { ...member.package, name: candidate, folder }), tag.name),
    );
    if (name !== undefined) found.set(member, { name, folder });
  }
  return found;
}

/** A workspace that used to be the root goes on from the tags that name no package. */
function formerRoots({ repository }: Project, suspects: readonly Suspect[]): Map<Member, Package['formerly']> {
  const texts = readFilesAt(
    repository,
    suspects.map(({ member, family }) => ({ commit: family.tags[0].commit, path: manifestIn('', member) })),
  );
  return new Map(
    suspects.flatMap(({ member, family }, index) => {
      const [name] = namesIn(texts[index] ?? '', member);
      const isSame = name !== undefined && name === member.workspace?.name && texts[index]?.includes(name);
      return isSame ? [[member, { name, folder: '', tagFormat: family.format }]] : [];
    }),
  );
}

/** Tags that are named after the folder change with no change of name. */
function namesIn(manifest: string, { package: { name = '' } }: Member): string[] {
  const written = Array.from(manifest.matchAll(NAMES), (match) => match[1] ?? match[2] ?? match[3] ?? '');
  return manifest ? [...written, name] : [];
}

/** Goes by the text, as an old configuration may be a script, which is not run. */
function declares(configuration: string, name: string, folder: string): boolean {
  const [, ...rests] = configuration
    .replace(/["']/g, '')
    .replace(/[\s{,]+/g, ' ')
    .split(` ${name}:`);
  const firstPath = (rest: string): string | undefined => /^[^}]*?\bpaths:[[ -]*([^ \]*]*)/.exec(rest)?.[1];
  return rests.flatMap((rest) => firstPath(rest) ?? []).some((path) => resolveIn('', path) === folder);
}

function manifestIn(folder: string, { workspace }: Member): string {
  return resolveIn(folder, workspace?.manifest ?? '');
}
