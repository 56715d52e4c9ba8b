import { isAbsolute } from 'node:path';
import conventional from '@commitlint/config-conventional';
import { invalidConfig } from '../../../core/errors/config.js';
import { type ConfigFile, readContent } from './find.js';
import { checkLayer, type Layer } from './layer.js';
import { resolveModule } from './module.js';

export interface SourcedLayer {
  readonly file: ConfigFile;
  readonly layer: Layer;
}

/** It is built in, so that a project needs no package for it. */
export const CONVENTIONAL: ConfigFile = { path: '', name: '@commitlint/config-conventional', content: conventional };

/** `file` and all that it extends, each after what it overrides. */
export async function listLayers(file: ConfigFile, extenders: readonly string[] = []): Promise<SourcedLayer[]> {
  if (extenders.includes(file.path)) {
    throw invalidConfig(file.name, 'it extends itself.', 'Remove the circular entry from "extends".');
  }
  const layer = await checkLayer(file);
  const layers: SourcedLayer[] = [];
  for (const written of [layer.extends ?? []].flat()) {
    layers.push(...(await listLayers(await readExtended(packageName(written), file), [...extenders, file.path])));
  }
  return [...layers, { file, layer }];
}

async function readExtended(name: string, from: ConfigFile): Promise<ConfigFile> {
  if (name === CONVENTIONAL.name) return CONVENTIONAL;
  const path = await resolveModule(name, from);
  return { path, name, content: (await readContent(path, name)) ?? {} };
}

/** `team` is short for `commitlint-config-team`, and `@team` for `@team/commitlint-config`. */
function packageName(written: string): string {
  if (written.startsWith('@')) return written.includes('/') ? written : `${written}/commitlint-config`;
  const isWhole = written.startsWith('.') || isAbsolute(written) || written.startsWith('commitlint-config-');
  return isWhole ? written : `commitlint-config-${written}`;
}
