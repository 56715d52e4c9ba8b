import { commonest } from '../../../core/changelog/vote.js';
import { literalPattern, VERSION_IN_TEXT } from '../../../core/text/version-pattern.js';
import type { Package } from '../../../core/version/package.js';
import type { SeenRelease, SeenTag } from '../observe/observed.js';
import { headerOf } from '../observe/release-commits.js';
import { hasShortTags, writtenVersion } from '../observe/short-tags.js';

const RECENT = 5;
const PULL_REQUEST = / \([#!]\d+\)$/;
const PARTICULARS = new RegExp(String.raw`${VERSION_IN_TEXT}|\d{4}-\d\d-\d\d|[#!]\d+|[{}]`);

/** What does a release commit say? The wording that most of the last ones have, if they agree at all. */
export function inferReleaseMessage(
  releases: readonly SeenRelease[],
  ownerOf: (tag: SeenTag) => Package | undefined,
): string | undefined {
  // Where the project has plain tags beside those of a component, its own wording counts.
  const plain = releases.filter(({ tags, own }) => own.length > 0 && /^v?\d/.test(tags[0].name));
  const wordings = (plain.length > 0 ? plain : releases)
    .flatMap(({ tags, own: [commit] }) =>
      commit ? [{ tags, header: headerOf(commit).replace(PULL_REQUEST, '') }] : [],
    )
    .slice(0, RECENT)
    .map(({ header, tags }) => wordingOf(header, tags, ownerOf));
  // Where the last two agree, a change of wording has already taken hold.
  const usual = wordings[0] === wordings[1] ? wordings[0] : commonest(wordings.filter(Boolean));
  return wordings.length < 3 || wordings.filter((wording) => wording === usual).length > 1 ? usual : undefined;
}

function wordingOf(
  header: string,
  tags: SeenRelease['tags'],
  ownerOf: (tag: SeenTag) => Package | undefined,
): string | undefined {
  const tag = tags.find(({ version }) => header.includes(version.version)) ?? tags[0];
  const name = ownerOf(tag)?.name;
  const words = {
    tag: /^v?\d/.test(tag.name) && !hasShortTags(tag) ? undefined : tag.name,
    version: writtenVersion(tag),
    previous: tag.previous,
    name: name && !/^(?:release|root|version)$/.test(name) ? name : undefined,
  };
  const known = Object.entries(words).flatMap(([key, word]) => (word ? [{ key, word }] : []));
  const anyWord = known.map(({ key, word }) =>
    key === 'name' ? `(?<![\\w-])${literalPattern(word)}(?![\\w-])` : literalPattern(word),
  );
  const found = new RegExp(anyWord.join('|'), 'g');
  if (PARTICULARS.test(header.replace(found, ''))) return undefined;
  return header.replace(found, (match) => `{${known.find(({ word }) => word === match)?.key}}`);
}
