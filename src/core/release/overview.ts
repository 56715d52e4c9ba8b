import { type Listed, listedIn, withOverviewSection } from '../changelog/overview.js';
import { rootSettings } from '../packages/entries.js';
import type { Config } from '../settings/config.js';
import type { FileEdit } from '../stamp/edit.js';
import { readVersion } from '../stamp/held-version.js';
import { decodeText } from '../text/encoding.js';
import type { Files } from '../text/files.js';
import { changelogPath, type Package } from '../version/package.js';
import { encodeChangelog, tagPrefixesOf } from './changelog.js';
import type { PlannedRelease } from './plan.js';
import { sectionOf } from './written-section.js';

interface OverviewFacts {
  readonly config: Config;
  readonly files: Files;
  readonly packages: readonly Package[];
}

/** The root's changelog, where it lists the releases of all packages by date. */
export interface Overview {
  readonly path: string;
  readonly before: Buffer;
  readonly listed: readonly Listed[];
}

export function findOverview({ config, files }: OverviewFacts): Overview | undefined {
  const path = config.packages && changelogPath(config, { folder: '', changelog: rootSettings(config).changelog });
  const before = path ? files.read(path) : undefined;
  const listed = path && before ? listedIn(path, decodeText(before).text) : [];
  return path && before && listed.length > 0 ? { path, before, listed } : undefined;
}

/** It is kept up where it has the last release of one of these, and gets their notes as their own `changelogs` do. */
export function planOverview(
  facts: OverviewFacts,
  { path, before, listed }: Overview,
  releases: readonly PlannedRelease[],
  changelogs: readonly FileEdit[],
  date: Date,
): FileEdit[] {
  const has = ({ name, version }: Listed): boolean =>
    listed.some((item) => item.name === name && readVersion(item.version) === readVersion(version));
  const all = releases.map(({ decision: { package: item, next, base, changes }, notes }) => ({
    name: item.manifestName ?? item.name ?? '',
    version: next.version,
    last: base?.version.version,
    isBreaking: changes.some(({ bump }) => bump === 'major'),
    notes: notesIn(facts, changelogs, item, next.version) ?? notes.trim(),
  }));
  const isKept = all.some(({ name, last }) => !last || has({ name, version: last }));
  const news = all.filter((release) => !has(release));
  if (!isKept || news.length === 0) return [];
  const saved = decodeText(before);
  const text = withOverviewSection(path, saved.text, date.toISOString().slice(0, 10), news);
  return [{ path, before, after: encodeChangelog(saved, text) }];
}

function notesIn(
  facts: OverviewFacts,
  changelogs: readonly FileEdit[],
  item: Package,
  version: string,
): string | undefined {
  const edit = changelogs.find(({ path }) => path === changelogPath(facts.config, item));
  if (!edit) return undefined;
  const { text } = decodeText(edit.after);
  const section = sectionOf({ path: edit.path, text, prefixes: tagPrefixesOf(facts, item) }, version);
  const notes = section && text.slice(section.heading.end, section.end).replaceAll('\r\n', '\n');
  return notes?.replace(/^\s*\n/, '').trimEnd();
}
