import type { Member } from '../core/packages/members.js';
import { isPlaceholder, readVersion } from '../core/stamp/held-version.js';
import { resolveIn } from '../core/stamp/paths.js';
import { type TagFamily, tagFamilies } from '../core/version/families.js';
import type { Package } from '../core/version/package.js';
import { isStable, tagFormatOf, unclaimedTags, versionOfTag } from '../core/version/tag-format.js';
import { addingCommit, formerFolders, readFilesAt } from '../io/git/moves.js';
import type { Project } from './open.js';

interface Suspect {
  readonly member: Member;
  /** Tags that no package has, and that may have been this member's. */
  readonly family: TagFamily;
  readonly holdsItsVersion: boolean;
}

const MOST_SUSPECTS = 2000;
const MOST_MOVES = 10;
const NAMES = /"name"\s*:\s*"([^"]+)"|^name\s*=\s*["']([^"']+)|<artifactId>([^<]+)/gm;

/**
 * Gives each package that has no release under its name the name that it was released under: at the highest of some
 * tags that no package has, its manifest or the configuration called it by the name that is in those tags.
 */
export function withFormerNames(project: Project, members: readonly Member[]): readonly Member[] {
  const all = findSuspects(project, members);
  const ofRoot = formerRoots(
    project,
    all.filter(({ family, holdsItsVersion }) => !family.label && holdsItsVersion),
  );
  const suspects = all.filter(({ family }) => family.label).slice(0, MOST_SUSPECTS);
  const inPlace = formerNames(project, suspects, ({ package: { folder } }) => folder);
  const elsewhere = suspects.filter(({ member, holdsItsVersion }) => holdsItsVersion && !inPlace.has(member));
  const moved = formerNames(project, elsewhere.slice(0, MOST_MOVES), (member) => {
    const { folder } = member.package;
    const commit = addingCommit(project.repository, project.head, manifestIn(folder, member));
    return commit && formerFolders(project.repository, commit)(folder);
  });
  return members.map((member) => {
    const formerly = inPlace.get(member) ?? moved.get(member) ?? ofRoot.get(member);
    return formerly ? { ...member, package: { ...member.package, formerly } } : member;
  });
}

/** Those that hold a version of the family come first. */
function findSuspects({ config, tags }: Project, members: readonly Member[]): Suspect[] {
  const formats = members.map((member) => tagFormatOf(config, member.package));
  const untagged = members.filter((_, index) => {
    const isRelease = ({ name }: { name: string }): boolean => {
      const version = formats[index] && versionOfTag(formats[index], name);
      return version !== undefined && isStable({ version });
    };
    return !tags().some(isRelease);
  });
  const families = untagged.length > 0 ? tagFamilies(unclaimedTags(formats, tags())) : [];
  const suspects = untagged.flatMap((member) => {
    const held = readVersion(member.workspace?.version ?? '');
    return families.flatMap((family) => {
      const holdsItsVersion = held !== undefined && !isPlaceholder(held) && family.tags[0].version.version === held;
      return holdsItsVersion || !member.optional ? { member, family, holdsItsVersion } : [];
    });
  });
  return suspects.sort((a, b) => Number(b.holdsItsVersion) - Number(a.holdsItsVersion));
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
