import type { Dependency, Workspace } from '../../core/packages/workspace.js';
import { resolveIn } from '../../core/stamp/paths.js';
import type { Files } from '../../core/text/files.js';
import { readDataIn } from '../../io/config/data-file.js';
import { type Fields, fieldsOf, memberFolders, textOf, textsOf } from './manifests.js';

const MANIFEST = 'package.json';
const SECTIONS = {
  dependencies: 'runtime',
  optionalDependencies: 'runtime',
  peerDependencies: 'peer',
  devDependencies: 'dev',
} as const;

/** The workspaces of npm, Yarn, Bun or pnpm, or else the packages that lerna.json lists. */
export async function workspacesIn(files: Files): Promise<Workspace[]> {
  const read = async (file: string): Promise<Fields> => fieldsOf(await readDataIn(files, file));
  const { workspaces } = await read(MANIFEST);
  const listed = (await read('pnpm-workspace.yaml')).packages ?? fieldsOf(workspaces).packages ?? workspaces;
  const found: Workspace[] = [];
  for (const folder of await memberFolders(files, textsOf(listed ?? (await read('lerna.json')).packages), MANIFEST)) {
    const manifest = await read(resolveIn(folder, MANIFEST));
    const name = textOf(manifest.name);
    if (name === undefined) continue;
    const [version, dependencies] = [textOf(manifest.version), dependenciesOf(manifest)];
    found.push({ name, folder, manifest: MANIFEST, version, private: Boolean(manifest.private), dependencies });
  }
  return found;
}

function dependenciesOf(manifest: Fields): Dependency[] {
  return Object.entries(SECTIONS).flatMap(([section, kind]) =>
    Object.entries(fieldsOf(manifest, section)).map(([name, written]) => ({
      name,
      kind,
      // `workspace:*` is published as the exact version.
      range: String(written)
        .replace(/^workspace:\*$/, '=')
        .replace(/^workspace:/, ''),
    })),
  );
}
