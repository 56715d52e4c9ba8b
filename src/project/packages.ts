import { posix } from 'node:path';
import { invalidConfig } from '../core/errors/config.js';
import { noWorkspaces, unknownPackage } from '../core/errors/version.js';
import type { Config } from '../core/settings/config.js';
import type { Files } from '../core/text/files.js';
import { slashed } from '../core/text/glob.js';
import { suggest } from '../core/text/nearest.js';
import { remembered } from '../core/text/remembered.js';
import type { Package } from '../core/version/package.js';
import type { Project } from './open.js';
import { findWorkspaces } from './workspaces.js';

type NamedPackages = Exclude<Config['packages'], 'workspaces' | undefined>;

const UNFIT_FOR_A_TAG = /^[-./]|[\s~^:?*[\\]|\.\.|\/[./]|@\{/;

/** The packages of a monorepo, or else the repository as the only one. */
export const listPackages: (project: Project) => Promise<readonly Package[]> = remembered(readPackages, new WeakMap());

async function readPackages({ config, source, files: tree }: Project): Promise<Package[]> {
  const { packages: setting = {}, files } = config;
  const named = setting === 'workspaces' ? await fromWorkspaces(tree, files) : fromSettings(setting, files);
  checkPackages(named, config, source?.file ?? 'configuration');
  return named.length > 0 ? named : [{ folder: '', dependsOn: [], files }];
}

export function findPackage(packages: readonly Package[], name: string): Package {
  const found = packages.find((item) => item.name === name);
  if (!found) throw unknownPackage(name, namesOf(packages));
  return found;
}

function fromSettings(settings: NamedPackages, files: Config['files']): Package[] {
  return Object.entries(settings).flatMap(([name, own]) => {
    if (own === false || !own.paths) return [];
    // The folder is the first path, up to any glob in it.
    const folder = posix.join('/', slashed(own.paths[0] ?? '').replace(/[^/]*[*?{].*/, ''), '.').slice(1);
    return {
      name,
      folder,
      paths: own.paths,
      dependsOn: own.dependsOn,
      tagFormat: own.tagFormat,
      files: own.files ?? files,
      changelog: own.changelog,
    };
  });
}

async function fromWorkspaces(tree: Files, files: Config['files']): Promise<Package[]> {
  const workspaces = await findWorkspaces(tree);
  if (workspaces.length === 0) throw noWorkspaces();
  const names = new Set(workspaces.map(({ name }) => name));
  return workspaces.map(({ name, folder, dependencies }) => {
    const inside = workspaces.filter(
      (other) => other.folder !== folder && (!folder || other.folder.startsWith(`${folder}/`)),
    );
    const paths = [folder, ...inside.map((other) => `!${other.folder}`)];
    return {
      name,
      folder,
      paths,
      dependsOn: dependencies
        .flatMap((item) => (item.kind === 'dev' ? [] : item.name))
        .filter((other) => other !== name && names.has(other)),
      files,
    };
  });
}

function checkPackages(packages: readonly Package[], { tagFormat, versioning }: Config, file: string): void {
  const refuse = (problem: string, hint: string): never => {
    throw invalidConfig(file, problem, hint);
  };
  const isInTag = tagFormat?.includes('{name}') ?? packages.length > 0;
  if (isInTag && packages.length === 0) {
    refuse(
      '"tagFormat" has {name}, but there are no packages.',
      'Set "packages", or write the name in place of {name}.',
    );
  }
  if (!isInTag && packages.length > 1 && versioning === 'independent') {
    refuse('"tagFormat" gives all packages the same tags.', 'Add {name} to it, or set "versioning" to "fixed".');
  }
  const names = namesOf(packages);
  for (const [index, { name = '', dependsOn }] of packages.entries()) {
    if (names.indexOf(name) < index) refuse(`two packages are named "${name}".`, 'Rename one, or leave it out.');
    if (isInTag && UNFIT_FOR_A_TAG.test(name)) {
      refuse(`Git does not allow "${name}" in a tag.`, 'Name the package without spaces and ~ ^ : ? * [ \\.');
    }
    const unknown = dependsOn.find((other) => !names.includes(other));
    if (unknown) refuse(`"${name}" depends on "${unknown}", which is not a package.`, suggest(unknown, names));
  }
}

function namesOf(packages: readonly Package[]): string[] {
  return packages.flatMap(({ name }) => (name === undefined ? [] : [name]));
}
