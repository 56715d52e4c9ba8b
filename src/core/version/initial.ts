import type { Config } from '../settings/config.js';
import { coreOf, NO_VERSION } from './arithmetic.js';
import type { Survey } from './survey.js';

/** Where a package without a base starts: at this version, or where it `isBumped`, above it. */
export interface Initial {
  readonly version: string;
  readonly isBumped?: boolean;
}

export const FIRST_VERSION = '0.1.0';

/** `declared` is `initialVersion`, or else what the manifest holds. */
export function initialFor(survey: Survey, config: Config, declared: string | undefined): Initial {
  // A changeset says how far to go from the manifest's version, even where that is 0.0.0.
  const bumps = !config.initialVersion && (config.changesets || (config.bump.fromManifest && declared !== undefined));
  return {
    version: coreOf(declared ?? (bumps ? NO_VERSION : FIRST_VERSION)),
    isBumped: bumps && !survey.base && !isWritten(survey),
  };
}

/** Whether a release commit has put all of a package's bumps into its manifest, and waits for the tag. */
function isWritten({ changes, setAside, unreleased }: Survey): boolean {
  const [newest, ...older] = changes.filter(({ bump }) => bump !== 'none');
  if (!newest) return false;
  if (newest.changeset) return [newest, ...older].every(({ changeset }) => changeset?.consumedBy);
  const placeOf = (hash: string): number => unreleased.findIndex((commit) => commit.hash === hash);
  const release = setAside.find(({ why }) => why === 'release');
  return release !== undefined && placeOf(release.commit.hash) < placeOf(newest.commit.hash);
}
