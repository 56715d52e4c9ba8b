import type { Dependency, Workspace } from '../../core/packages/workspace.js';
import { normalised, PEP_440 } from '../../core/stamp/ecosystems/python.js';
import { resolveIn } from '../../core/stamp/paths.js';
import { parseData } from '../../core/stamp/syntax/toml.js';
import type { Files } from '../../core/text/files.js';
import { type Fields, fieldsOf, memberFolders, parseManifest, textOf, textsOf } from './manifests.js';

const MANIFEST = 'pyproject.toml';
const REQUIREMENT = /^ *([\w.-]+) *(?:\[[^\]]*\] *)?\(?([^;)]*)/;

/** The members of a uv workspace. The root is one, where it is a project. */
export async function workspacesIn(files: Files): Promise<Workspace[]> {
  const read = (folder: string): Fields => fieldsOf(parseManifest(files, resolveIn(folder, MANIFEST), parseData));
  const { members, exclude } = fieldsOf(read(''), 'tool', 'uv', 'workspace');
  const globs = [...textsOf(members), ...textsOf(exclude).map((glob) => `!${glob}`)];
  return [...new Set(['', ...(await memberFolders(files, globs, MANIFEST))])].flatMap((folder) => {
    const manifest = read(folder);
    const project = fieldsOf(manifest, 'project');
    const name = textOf(project.name);
    if (name === undefined) return [];
    const isBuilt = fieldsOf(manifest, 'tool', 'uv').package ?? (folder !== '' || 'build-system' in manifest);
    const extras = Object.values(fieldsOf(project, 'optional-dependencies'));
    return {
      name: normalised(name),
      folder,
      manifest: MANIFEST,
      version: textOf(project.version),
      private: !isBuilt || textsOf(project.classifiers).some((text) => text.startsWith('Private ::')),
      dependencies: [
        ...required([project.dependencies, ...extras], 'runtime'),
        ...required(Object.values(fieldsOf(manifest, 'dependency-groups')), 'dev'),
      ],
    };
  });
}

function required(lists: readonly unknown[], kind: Dependency['kind']): Dependency[] {
  return lists.flatMap(textsOf).map((requirement) => {
    const [, name = '', range = ''] = REQUIREMENT.exec(requirement) ?? [];
    return { name: normalised(name), kind, range: PEP_440.toNpm(range).trim() || '*' };
  });
}
