import type { Workspace } from '../../core/packages/workspace.js';
import { localModules, modulePath } from '../../core/stamp/ecosystems/go.js';
import { resolveIn } from '../../core/stamp/paths.js';
import type { Files } from '../../core/text/files.js';
import { memberFolders, parseManifest } from './manifests.js';

const MANIFEST = 'go.mod';
const TAG_FORMAT = '{folder}/v{version}';
/** The folders that the go command passes over. */
const EVERY_MODULE = ['**', '!**/{testdata,vendor,_*}/**'];
/** Go cannot mark a module as private. These are the names that such modules usually have. */
const UNPUBLISHED = /(?:^|\/)(?:internal|examples?|samples?|tools|tests?|e2e|hack|benchmarks?)(?:\/|$)/;

/** The modules that go.work uses, or else all of them, each named after its folder. */
export async function workspacesIn(files: Files): Promise<Workspace[]> {
  const used = parseManifest(files, 'go.work', usedFolders);
  const folders = used ?? (await memberFolders(files, EVERY_MODULE, MANIFEST));
  const modules = folders.flatMap((folder) => {
    const text = parseManifest(files, resolveIn(folder, MANIFEST), String) ?? '';
    const path = modulePath(text);
    return path ? { folder, text, path, name: folder || path.replace(/\/v\d+$/, '').replace(/.*\//, '') } : [];
  });
  return modules.map(({ name, folder, text }) => {
    const local = localModules(text);
    const dependencies = modules
      .filter(({ path }) => local.includes(path) && text.includes(`${path} v`))
      .map((other) => ({ name: other.name, kind: 'runtime', range: '*' }) as const);
    return { name, folder, manifest: MANIFEST, private: UNPUBLISHED.test(folder), tagFormat: TAG_FORMAT, dependencies };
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
