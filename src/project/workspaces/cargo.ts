import type { Dependency, Workspace } from '../../core/packages/workspace.js';
import { CARGO } from '../../core/stamp/ecosystems/cargo.js';
import { isWithin, resolveIn } from '../../core/stamp/paths.js';
import { parseData } from '../../core/stamp/syntax/toml.js';
import type { Files } from '../../core/text/files.js';
import { type Fields, fieldsOf, memberFolders, parseManifest, textOf, textsOf } from './manifests.js';

const MANIFEST = 'Cargo.toml';
const SECTIONS = { dependencies: 'runtime', 'build-dependencies': 'runtime', 'dev-dependencies': 'dev' } as const;

/** The crates of a Cargo workspace: its members, and what those depend on by a path. */
export async function workspacesIn(files: Files): Promise<Workspace[]> {
  const read = (folder: string): Fields => fieldsOf(parseManifest(files, resolveIn(folder, MANIFEST), parseData));
  const root = read('');
  if (!root.workspace) return [];
  const shared = fieldsOf(root.workspace);
  const excluded = textsOf(shared.exclude).map((path) => resolveIn('', path));
  const listed = textsOf(shared.members).map((path) => resolveIn('', path));
  const folders = new Set(['', ...(await memberFolders(files, textsOf(shared.members), MANIFEST))]);
  const found: Workspace[] = [];
  for (const folder of folders) {
    const isExcluded = !listed.includes(folder) && excluded.some((path) => isWithin(path, folder));
    if (isExcluded || !isWithin('', folder)) continue;
    const manifest = folder ? read(folder) : root;
    const own = fieldsOf(manifest, 'package');
    const name = textOf(own.name);
    if (name === undefined) continue;
    const setting = (key: string): unknown => (fieldsOf(own, key).workspace ? fieldsOf(shared, 'package') : own)[key];
    const [version, publish] = [textOf(setting('version')), setting('publish')];
    const dependencies = localDependencies(manifest, folder, shared);
    for (const dependency of dependencies) folders.add(dependency.folder);
    const isPrivate = version === undefined || publish === false || (Array.isArray(publish) && publish.length === 0);
    found.push({ name, folder, manifest: MANIFEST, version, private: isPrivate, dependencies });
  }
  return found;
}

/** With no path, a dependency comes from a registry, whatever its name. */
function localDependencies(manifest: Fields, folder: string, shared: Fields): (Dependency & { folder: string })[] {
  const owners = [manifest, ...Object.values(fieldsOf(manifest, 'target'))];
  return Object.entries(SECTIONS).flatMap(([section, kind]) =>
    owners
      .flatMap((owner) => Object.entries(fieldsOf(owner, section)))
      .flatMap(([key, written]) => {
        const inherits = fieldsOf(written).workspace === true;
        const entry = inherits ? fieldsOf(shared, 'dependencies', key) : fieldsOf(written);
        const path = textOf(entry.path);
        if (path === undefined) return [];
        const range = CARGO.toNpm(textOf(entry.version) ?? '*');
        return { name: textOf(entry.package) ?? key, kind, range, folder: resolveIn(inherits ? '' : folder, path) };
      }),
  );
}
