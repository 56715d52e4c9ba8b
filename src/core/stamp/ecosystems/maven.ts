import { replacing } from '../../text/splice.js';
import { matchesOf } from '../../text/version-pattern.js';
import { toMaven } from '../../version/formats/ecosystems.js';
import { type Field, fieldsAt, has, textAt, type Value, valuesAt } from '../field.js';
import type { Ecosystem, FileKind, Slot } from '../kind.js';

const pom: FileKind = {
  name: /^pom\.xml$/,
  syntax: 'xml',
  spell: toMaven,
  slots: ({ root }) => fieldsAt(root, 'project').flatMap(slotsOf),
  leads({ root }) {
    const version = textAt(root, 'project', 'version');
    if (version !== undefined && !version.startsWith('${')) return [];
    const hasOwn = fieldsAt(root, 'project').flatMap(slotsOf).length > 0;
    return ['.mvn/maven.config', ...(hasOwn ? [] : fieldsAt(root, 'project', 'parent').flatMap(parentFile))];
  },
  members: ({ root }) =>
    ownersIn(root)
      .flatMap((owner) => valuesAt(owner, ['modules', 'subprojects'], '*'))
      .map(({ text }) => text.replace(/\/pom\.xml$/, '')),
  inherit(file, moves) {
    const [project] = fieldsAt(file.root, 'project');
    const [parent] = fieldsAt(file.root, 'project', 'parent');
    if (!project || !parent || has(project, 'version')) return undefined;
    const move = moves.find(({ name }) => name === coordinates(parent));
    return move && { ...move, manifest: file, name: coordinates(project) };
  },
  follow: ({ root }, moves) =>
    fieldsAt(root, 'project').flatMap((project) =>
      referencesIn(root).flatMap((reference) => {
        const name = coordinates(reference).replace(/^\$\{project\.(parent\.)?groupId\}/, () => groupOf(project));
        const move = moves.find((candidate) => candidate.name === name);
        const [version] = valuesAt(reference, 'version').map((value) => resolved(value, project));
        // A project that names itself means a published version, as for a check of compatibility.
        const follows = move && version?.text === move.from && name !== coordinates(project);
        return follows ? replacing(version, move.to) : [];
      }),
    ),
};

const mavenConfig: FileKind = {
  name: /^maven\.config$/,
  spell: toMaven,
  slots: ({ text }) => matchesOf(text, /^(?:[^#\r\n]*[ \t])?-Drevision=(\S+)/dgm).map((value) => ({ value })),
};

export const maven: Ecosystem = [pom, mavenConfig];

function slotsOf(project: Field): Slot[] {
  const name = coordinates(project);
  return valuesAt(project, 'version').flatMap((written) => {
    const value = resolved(written, project);
    // The property may be set by a parent, or in .mvn/maven.config.
    return value.text.startsWith('${') ? [] : { value, name };
  });
}

/** An empty relativePath says that the parent is not in the repository. */
function parentFile(parent: Field): string[] {
  const path = has(parent, 'relativePath') ? textAt(parent, 'relativePath') : '..';
  return path ? [path.replace(/(\/pom\.xml)?$/, '/pom.xml')] : [];
}

/** The property that a version is taken from, as in `${revision}` or `${revision}${changelist}`. */
function resolved(version: Value, project: Field): Value {
  const property = /^\$\{([^}]+)\}/.exec(version.text)?.[1];
  return (property && valuesAt(project, 'properties', property)[0]) || version;
}

function groupOf(project: Field): string {
  return textAt(project, 'groupId') ?? textAt(project, 'parent', 'groupId') ?? '';
}

function coordinates(project: Field): string {
  return `${groupOf(project)}:${textAt(project, 'artifactId')}`;
}

function ownersIn(root: Field): Field[] {
  return [...fieldsAt(root, 'project'), ...fieldsAt(root, 'project', 'profiles', 'profile')];
}

function referencesIn(root: Field): Field[] {
  return ownersIn(root).flatMap((owner) => [
    ...fieldsAt(owner, 'parent'),
    ...fieldsAt(owner, 'dependencies', 'dependency'),
    ...fieldsAt(owner, 'dependencyManagement', 'dependencies', 'dependency'),
    ...fieldsAt(owner, 'build', 'plugins', 'plugin'),
    ...fieldsAt(owner, 'build', 'pluginManagement', 'plugins', 'plugin'),
  ]);
}
