import { type ChangelogSection, insertSection, newChangelog } from '../changelog/insert.js';
import { markupOf } from '../changelog/markup.js';
import { findDraft } from '../changelog/sections.js';
import type { TagPrefixes } from '../changelog/shared-file.js';
import type { Config } from '../settings/config.js';
import type { FileEdit } from '../stamp/edit.js';
import { type DecodedText, decodeText, encodeText } from '../text/encoding.js';
import type { Files } from '../text/files.js';
import { changelogPath, changelogPaths, type Package } from '../version/package.js';
import { tagFormatOf } from '../version/tag-format.js';

export interface ChangelogFacts {
  readonly config: Config;
  readonly files: Files;
  readonly packages?: readonly Package[];
}

/** The edit that adds a release to a package's changelog. There is none where the file is absent, or has the release. */
export function planChangelog(
  facts: ChangelogFacts,
  item: Pick<Package, 'name' | 'folder' | 'changelog'>,
  notes: ChangelogSection,
  { create }: { readonly create: boolean },
): FileEdit | undefined {
  const { files, config } = facts;
  const path = changelogPath(config, item);
  if (path === undefined) return undefined;
  const before = files.read(path);
  if (!before && !create) return undefined;
  const saved = decodeText(before ?? Buffer.alloc(0));
  const isShared = tagPrefixesOf(facts, item) !== undefined;
  const inserted = insertSection(saved.text || newChangelog(path), { ...notes, isShared }, path, () =>
    neighbourOf(facts, item.name, path),
  );
  if (inserted === saved.text) return undefined;
  return { path, before, after: encodeChangelog(saved, inserted) };
}

/** Undefined unless packages with versions of their own write to this package's changelog too. */
export function tagPrefixesOf(
  { config, packages = [] }: Omit<ChangelogFacts, 'files'>,
  item: Pick<Package, 'name' | 'folder' | 'changelog' | 'tagFormat'>,
): TagPrefixes | undefined {
  const path = config.versioning === 'independent' ? changelogPath(config, item) : undefined;
  const others = path
    ? packages.filter((other) => other.name !== item.name && changelogPaths(config, other).includes(path))
    : [];
  const prefixOf = (holder: typeof item): string => tagFormatOf(config, holder)[0].prefix;
  return others.length > 0 ? { own: prefixOf(item), others: others.map(prefixOf) } : undefined;
}

/** A warning, where a changelog that gets a section for `version` also has a draft of one. */
export function draftWarning({ path, after }: FileEdit, version: string): string | undefined {
  const { text } = decodeText(after);
  const draft = findDraft(text, markupOf(path, text), version);
  return (
    draft &&
    `${path} keeps "${draft.text}" beside the new section for ${version}. To release your own notes instead, give that heading its date first.`
  );
}

/** A changelog's new text, in the encoding that it was `saved` in. */
export function encodeChangelog(saved: DecodedText, text: string): Buffer {
  return encodeText({ ...saved, text: saved.encoding === 'latin1' ? inAscii(saved.text, text) : text });
}

/** The longest of the other packages' changelogs, as if it were about the package `name`. */
function neighbourOf({ config, files, packages = [] }: ChangelogFacts, name: string | undefined, own: string): string {
  const others = packages.flatMap((item) => {
    const path = changelogPath(config, item);
    return path && path !== own ? [{ path, name: item.name, size: files.sizeOf(path) ?? 0 }] : [];
  });
  const [longest] = others.sort((a, b) => b.size - a.size);
  const { text } = decodeText((longest && files.read(longest.path)) ?? Buffer.alloc(0));
  if (!longest?.name || !name) return text;
  return text.replace(
    new RegExp(`(?<![\\w/@-])${longest.name.replace(/\W/g, '\\$&')}(?![\\w/]|-(?!v?\\d))`, 'g'),
    () => name,
  );
}

/** A file does not say which code page it is in. Character references read the same in all of them. */
function inAscii(before: string, after: string): string {
  const old = new Set(before.split(/[\r\n]/));
  const referred = (line: string): string =>
    line.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`);
  return after.replace(/[^\r\n]+/g, (line) => (old.has(line) ? line : referred(line)));
}
