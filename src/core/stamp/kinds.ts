import { posix } from 'node:path';
import { cargo } from './ecosystems/cargo.js';
import { composer } from './ecosystems/composer.js';
import { deno } from './ecosystems/deno.js';
import { dotnet } from './ecosystems/dotnet.js';
import { gradle } from './ecosystems/gradle.js';
import { helm } from './ecosystems/helm.js';
import { maven } from './ecosystems/maven.js';
import { npm } from './ecosystems/npm.js';
import { plain } from './ecosystems/plain.js';
import { python } from './ecosystems/python.js';
import type { Ecosystem, FileKind } from './kind.js';

/** In the order in which they are asked for the first version. */
export const ECOSYSTEMS: readonly Ecosystem[] = [
  npm,
  deno,
  python,
  cargo,
  maven,
  gradle,
  dotnet,
  composer,
  helm,
  plain,
];

export const KINDS: readonly FileKind[] = ECOSYSTEMS.flat();

export function kindOf(path: string): FileKind | undefined {
  const name = posix.basename(path);
  return KINDS.find((kind) => kind.name.test(name));
}
