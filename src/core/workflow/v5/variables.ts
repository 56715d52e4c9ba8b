import type { Variables } from '../../version/formats/template.js';
import type { Outcome } from '../outcome.js';
import { formatCore, type Version } from '../version.js';

export interface Paddings {
  readonly legacy: number;
  readonly build: number;
  readonly distance: number;
}

/** NuGet 2 allows no dots in a pre-release, and no more than this many characters. */
const LEGACY_LENGTH = 20;

export function variablesOfV5(shared: Variables, { version, build, distance }: Outcome, paddings: Paddings): Variables {
  const withCore = (preRelease: string): string => formatCore(version) + (preRelease && `-${preRelease}`);
  const padded = legacyPreRelease(version, paddings.legacy);
  const nuGet = padded.toLowerCase();
  return {
    ...shared,
    BuildMetaDataPadded: build?.toString().padStart(paddings.build, '0') ?? '',
    LegacySemVer: withCore(legacyPreRelease(version, 0)),
    LegacySemVerPadded: withCore(padded),
    NuGetVersionV2: withCore(nuGet),
    NuGetVersion: withCore(nuGet),
    NuGetPreReleaseTagV2: nuGet,
    NuGetPreReleaseTag: nuGet,
    CommitsSinceVersionSourcePadded: distance.toString().padStart(paddings.distance, '0'),
  };
}

/** The label gives way to the number, and a hyphen keeps a label's last digit apart from it. */
function legacyPreRelease({ label, number }: Version, padding: number): string {
  const name = label.replaceAll('.', '');
  const digits =
    number === undefined ? '' : `${/\d$/.test(name) ? '-' : ''}${number.toString().padStart(padding, '0')}`;
  return name.slice(0, Math.max(0, LEGACY_LENGTH - digits.length)) + digits;
}
