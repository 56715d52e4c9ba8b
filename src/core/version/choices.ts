import { wrongUsage } from '../errors/usage.js';
import { CHANNEL, STABLE_VERSION } from '../settings/spelling.js';
import { nearest } from '../text/nearest.js';

/** What a user may choose about the next version. Each is the flag of the same name. */
export interface VersionChoices {
  /** The pre-release channel, in place of the branch's. */
  readonly pre?: string;
  /** `major`, `minor`, `patch` or a version, in place of what the commits call for. */
  readonly as?: string;
  /** One package of a monorepo. */
  readonly package?: string;
  /** The branch's name, in place of the one that is checked out or that the CI system names. */
  readonly branch?: string;
}

const LEVELS = ['major', 'minor', 'patch'];

export function checkChoices({ pre, as }: VersionChoices): void {
  if (pre !== undefined && !CHANNEL.test(pre)) {
    throw wrongUsage(
      `"${pre}" cannot name a channel.`,
      'Give --pre a name such as "rc", of letters, digits and hyphens.',
    );
  }
  if (as !== undefined && !LEVELS.includes(as) && !STABLE_VERSION.test(as)) {
    const level = nearest(as, LEVELS);
    const [, core, channel] = /^v?(\d+\.\d+\.\d+)(?:-([a-z][\w-]*)[\d.]*)?$/i.exec(as) ?? [];
    const meant = core && STABLE_VERSION.test(core) ? `${core}${channel ? ` --pre ${channel}` : ''}` : level;
    const forms = 'Use major, minor, patch or a version such as 2.0.0. For a pre-release of it, add --pre.';
    throw wrongUsage(`--as cannot be "${as}".`, meant ? `Did you mean "${meant}"?` : forms);
  }
}
