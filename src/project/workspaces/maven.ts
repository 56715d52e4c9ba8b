import type { Dependency, Workspace } from '../../core/packages/workspace.js';
import { type Field, fieldsAt, textAt, valuesAt } from '../../core/stamp/field.js';
import { isWithin, resolveIn } from '../../core/stamp/paths.js';
import { parse } from '../../core/stamp/syntax/xml.js';
import type { Files } from '../../core/text/files.js';
import { parseManifest } from './manifests.js';

const MANIFEST = 'pom.xml';

/** The root's project and its modules, however deep, by their artifactId. */
export async function workspacesIn(files: Files): Promise<Workspace[]> {
  const folders = new Set(['']);
  const found: Workspace[] = [];
  for (const folder of folders) {
    const root = isWithin('', folder) ? parseManifest(files, resolveIn(folder, MANIFEST), parse) : undefined;
    const [project] = root ? fieldsAt(root, 'project') : [];
    const name = project && textAt(project, 'artifactId');
    if (!project || !name) continue;
    for (const owner of [project, ...fieldsAt(project, 'profiles', 'profile')]) {
      for (const { text } of valuesAt(owner, ['modules', 'subprojects'], '*')) {
        folders.add(resolveIn(folder, text.replace(/\/[^/]*\.xml$/, '')));
      }
    }
    const version = textAt(project, 'version') ?? textAt(project, 'parent', 'version');
    found.push({
      name,
      folder,
      manifest: MANIFEST,
      version: version?.includes('${') ? undefined : version,
      private: textAt(project, 'properties', 'maven.deploy.skip') === 'true',
      dependencies: [...fieldsAt(project, 'parent'), ...fieldsAt(project, 'dependencies', 'dependency')].map(
        asDependency,
      ),
    });
  }
  return found;
}

function asDependency(reference: Field): Dependency {
  const kind = textAt(reference, 'scope') === 'test' ? 'dev' : 'runtime';
  return { name: textAt(reference, 'artifactId') ?? '', kind, range: '=' };
}
