import { isDeepStrictEqual } from 'node:util';
import type { UserConfig } from '../../../core/settings/config.js';
import { decodeText } from '../../../core/text/encoding.js';
import type { Files } from '../../../core/text/files.js';
import { remembered } from '../../../core/text/remembered.js';
import { changelogPath, type Package } from '../../../core/version/package.js';
import { fromFolder, holdersAmong, withOwn } from '../entries.js';
import { inferChangelog } from '../infer/changelogs.js';
import { inferCopies } from '../infer/copies.js';
import type { Track } from '../infer/version-lines.js';
import type { SeenRelease } from '../observe/observed.js';
import type { Study } from '../study.js';
import { configOf } from '../trial.js';

interface Named {
  readonly item: Package;
  readonly changelog: Package['changelog'];
}

/** Names the changelogs that are not the usual ones: once for all packages where they agree. */
export function withChangelogs(
  { project: { files }, lastFiles }: Study,
  settings: UserConfig,
  tracks: readonly Track[],
  releases: readonly SeenRelease[],
): UserConfig {
  const config = configOf(settings);
  const textsOf = (tree: Files) =>
    remembered((path: string) => {
      const bytes = tree.read(path);
      return bytes && decodeText(bytes).text;
    });
  const known = {
    holderOf: holdersAmong(tracks.map((track) => track.package)),
    releases,
    today: textsOf(files),
    atLastRelease: textsOf(lastFiles),
  };
  const found = tracks.flatMap((track): Named | [] => {
    const { package: item } = track;
    const usual = changelogPath(config, item);
    const path = inferChangelog(track, usual, known);
    const original = path ?? usual;
    const copies = original ? inferCopies(track, original, known) : [];
    if (original && copies.length > 0)
      return { item, changelog: [original, ...copies].map((file) => fromFolder(item, file)) };
    return path === undefined ? [] : { item, changelog: path && fromFolder(item, path) };
  });
  const file = found[0]?.changelog;
  const isGeneral = found.filter(({ changelog }) => isDeepStrictEqual(changelog, file)).length === tracks.length;
  if (isGeneral) return { ...settings, changelog: { ...settings.changelog, file } };
  return found.reduce((result, { item, changelog }) => withOwn(result, item, { changelog }), settings);
}
