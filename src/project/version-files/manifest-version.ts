import { heldText, isPlaceholder, readVersion } from '../../core/stamp/held-version.js';
import type { Package } from '../../core/version/package.js';
import { findHolders, type Holder } from './holders.js';
import { openReader } from './reader.js';

/** The version in a folder's manifest, as SemVer. 0.0.0 and placeholders do not count. */
export async function manifestVersion(
  root: string,
  folder: string,
  files?: Package['files'],
): Promise<string | undefined> {
  return firstVersion(await findHolders(openReader(root), { folder, files: files?.length ? files : undefined }));
}

export function firstVersion(holders: readonly Holder[]): string | undefined {
  // Beside another manifest, a private package.json is most likely there for the tools.
  const rank = ({ file }: Holder): number =>
    Number(file.path.endsWith('package.json') && /"private"\s*:\s*true/.test(file.text));
  return holders
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap(({ slots }) => slots.slice(0, 1).flatMap((slot) => readVersion(heldText(slot)) ?? []))
    .find((version) => !isPlaceholder(version));
}
