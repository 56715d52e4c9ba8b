import type { UserConfig } from '../../../core/settings/config.js';
import { withOwn } from '../entries.js';
import { inferDependencies } from '../infer/dependencies.js';
import type { Track } from '../infer/version-lines.js';
import type { SeenRelease } from '../observe/observed.js';
import type { Study } from '../study.js';

/** Gives `dependsOn` to the packages that are no workspaces, as nothing else links them to the others. */
export function withDependencies(
  { owners }: Study,
  settings: UserConfig,
  tracks: readonly Track[],
  proven: readonly SeenRelease[],
): UserConfig {
  const { packages, versioning = 'independent' } = settings;
  if (typeof packages !== 'object' || versioning !== 'independent') return settings;
  // The settings are tried on past releases, where a package that came later could not be named.
  const since = proven.at(-1)?.tags[0].position ?? 0;
  const older = tracks.filter(({ releases }) => releases.some(({ tag }) => tag.position > since));
  return tracks.reduce((result, track) => {
    const { name = '', folder } = track.package;
    const own = packages[name] || {};
    const isWorkspace = owners.some(({ place }) => place.folder === folder && place.workspace);
    const dependsOn = own.paths && !own.dependsOn && !isWorkspace ? inferDependencies(track, older) : [];
    return dependsOn.length > 0 ? withOwn(result, track.package, { dependsOn }) : result;
  }, settings);
}
