import { posix } from 'node:path';
import { remembered } from '../text/remembered.js';
import { cargo } from './ecosystems/cargo.js';
import { composer } from './ecosystems/composer.js';
import { dart } from './ecosystems/dart.js';
import { deno } from './ecosystems/deno.js';
import { dotnet } from './ecosystems/dotnet.js';
import { elixir } from './ecosystems/elixir.js';
import { go } from './ecosystems/go.js';
import { gradle } from './ecosystems/gradle.js';
import { helm } from './ecosystems/helm.js';
import { maven } from './ecosystems/maven.js';
import { npm } from './ecosystems/npm.js';
import { plain } from './ecosystems/plain.js';
import { python } from './ecosystems/python.js';
import { releasePlease } from './ecosystems/release-please.js';
import { ruby } from './ecosystems/ruby.js';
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
  ruby,
  elixir,
  dart,
  go,
  plain,
  releasePlease,
];

export const KINDS: readonly FileKind[] = ECOSYSTEMS.flat();

const kindNamed = remembered((name: string) => KINDS.find((kind) => kind.name.test(name)));

export function kindOf(path: string): FileKind | undefined {
  return kindNamed(posix.basename(path));
}
