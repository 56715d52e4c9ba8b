import { coreOf, isAbove } from './arithmetic.js';
import type { Decision } from './decision.js';

/**
 * The version of an untagged commit: the release to come, then the branch's label and the count. It sorts below that
 * release, and above every tag that the commit reaches.
 */
export function buildVersion(
  core: string,
  { branch: { channel }, preReleases }: Pick<Decision, 'branch' | 'preReleases'>,
  label: string,
  count: number,
): string {
  const earlier = preReleases.map(({ version }) => version).filter((version) => coreOf(version) === core);
  // On a channel, "beta.3" is a release. Builds go between those: beta.0.N, beta.1, beta.1.N, beta.2.
  const last = earlier.find(({ prerelease: [name] }) => name === channel)?.prerelease[1];
  const own = `${core}-${channel ? `${channel}.${last ?? 0}` : label}.${count}`;
  const [highest] = earlier;
  return highest && !isAbove(own, highest.version) ? `${highest.version}.${label}.${count}` : own;
}
