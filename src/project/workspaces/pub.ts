import type { Dependency, Workspace } from '../../core/packages/workspace.js';
import { resolveIn } from '../../core/stamp/paths.js';
import type { Files } from '../../core/text/files.js';
import { parse } from '../../core/text/yaml.js';
import { type Fields, fieldsOf, memberFolders, parseManifest, textOf, textsOf } from './manifests.js';

const MANIFEST = 'pubspec.yaml';
const SECTIONS = { dependencies: 'runtime', dev_dependencies: 'dev' } as const;

/** The members of a pub workspace, or else the packages that melos.yaml lists. The root is one, where it has a version. */
export async function workspacesIn(files: Files): Promise<Workspace[]> {
  const read = (path: string): Fields => fieldsOf(parseManifest(files, path, parse));
  const { packages, ignore } = read('melos.yaml');
  const listed = read(MANIFEST).workspace ?? packages;
  const globs = [...textsOf(listed), ...textsOf(ignore).map((glob) => `!${glob}`)];
  // A glob such as packages/** also finds the templates that a generator fills in, which are not YAML yet.
  const members = (await memberFolders(files, globs, MANIFEST)).filter((folder) => !/__brick__|\{\{/.test(folder));
  return [...new Set(['', ...members])].flatMap((folder) => {
    const manifest = read(resolveIn(folder, MANIFEST));
    const [name, version] = [textOf(manifest.name), textOf(manifest.version)];
    if (name === undefined || (folder === '' && version === undefined)) return [];
    const isPrivate = manifest.publish_to === 'none' || version === undefined;
    return { name, folder, manifest: MANIFEST, version, private: isPrivate, dependencies: dependenciesOf(manifest) };
  });
}

function dependenciesOf(manifest: Fields): Dependency[] {
  return Object.entries(SECTIONS).flatMap(([section, kind]) =>
    Object.entries(fieldsOf(manifest, section)).map(([name, written]) => ({
      name,
      kind,
      range: textOf(written) ?? textOf(fieldsOf(written).version) ?? '*',
    })),
  );
}
