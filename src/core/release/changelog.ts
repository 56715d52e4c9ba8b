import { type ChangelogSection, insertSection, NEW_CHANGELOG } from '../notes/changelog.js';
import type { Config } from '../settings/config.js';
import type { FileEdit } from '../stamp/edit.js';
import { decodeText, encodeText } from '../text/encoding.js';
import type { Files } from '../text/files.js';
import { changelogPath, type Package } from '../version/package.js';

/** The edit that adds a release to a package's changelog. There is none where the file is absent, or has the release. */
export function planChangelog(
  { files, config }: { readonly files: Files; readonly config: Config },
  item: Pick<Package, 'folder' | 'changelog'>,
  { version, section }: ChangelogSection,
  { create }: { readonly create: boolean },
): FileEdit | undefined {
  const path = changelogPath(config, item);
  if (path === undefined) return undefined;
  const before = files.read(path);
  if (!before && !create) return undefined;
  const saved = decodeText(before ?? Buffer.alloc(0));
  const fitted = saved.encoding === 'latin1' ? inAscii(section) : section;
  const text = insertSection(saved.text || NEW_CHANGELOG, { version, section: fitted });
  return text === saved.text ? undefined : { path, before, after: encodeText({ ...saved, text }) };
}

/** A file does not say which code page it is in. Character references read the same in all of them. */
function inAscii(markdown: string): string {
  return markdown.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`);
}
