import { resolveIn } from '../../core/stamp/paths.js';
import type { Files } from '../../core/text/files.js';
import { modulePath } from '../../core/version/go-module.js';
import type { Workspace } from '../../core/version/workspace.js';
import { memberFolders, parseManifest } from './manifests.js';

const MANIFEST = 'go.mod';
/** The folders that the go command passes over. */
const EVERY_MODULE = ['**', '!**/{testdata,vendor,_*}/**'];
/** Go cannot mark a module as private. These are the names that such modules usually have. */
const UNPUBLISHED = /(?:^|\/)(?:internal|examples?|samples?|tools|tests?|e2e|hack|benchmarks?)(?:\/|$)/;

/**
 * The modules that go.work uses, or else all of them, each named after its folder. None follows another's release:
 * go.mod and go.sum can only name a version that is already published.
 */
export async function workspacesIn(files: Files): Promise<Workspace[]> {
  const used = parseManifest(files, 'go.work', usedFolders);
  const folders = used ?? (await memberFolders(files, EVERY_MODULE, MANIFEST));
  return folders.flatMap((folder) => {
    const path = parseManifest(files, resolveIn(folder, MANIFEST), modulePath);
    if (path === undefined) return [];
    const name = folder || path.replace(/\/v\d+$/, '').replace(/.*\//, '');
    const tagFormat = '{folder}/v{version}';
    return { name, folder, manifest: MANIFEST, private: UNPUBLISHED.test(folder), tagFormat, dependencies: [] };
  });
}

function usedFolders(text: string): string[] {
  const directives = text.replace(/\/\/.*/g, '').matchAll(/^[ \t]*use\b[ \t]*(?:\(([^)]*)\)|(.+))/gm);
  return Array.from(directives, ([, block, one]) => (block ?? one ?? '').split('\n'))
    .flat()
    .map((line) => line.trim().replace(/^["`]|["`]$/g, ''))
    .filter((path) => path !== '' && !path.startsWith('..'))
    .map((path) => resolveIn('', path));
}
