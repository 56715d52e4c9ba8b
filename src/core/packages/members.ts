import type { Config } from '../settings/config.js';
import type { PackageSettings } from '../settings/packages.js';
import { branchMatcher, isGlob } from '../text/glob.js';
import type { Package } from '../version/package.js';
import { declaredPackages, entriesOf, ROOT_KEY } from './entries.js';
import type { Workspace } from './workspace.js';

/** What may be released: a workspace, a package that the configuration declares, or both at once. */
export interface Member {
  readonly package: Package;
  readonly workspace?: Workspace;
  /** Whether it is released only if it has been before. */
  readonly optional: boolean;
}

/** The workspaces, as the entries of `packages` adjust them, and the packages that those declare. */
export function listMembers(config: Config, workspaces: readonly Workspace[]): Member[] {
  const declared = declaredPackages(config);
  const adjusting = entriesOf(config)
    .filter(([, own]) => own === false || !own.paths)
    .map(([key, own]) => ({ key, own, matches: keyMatcher(key) }));
  // A second ecosystem is often there to build or test the first.
  const main = workspaces.find((workspace) => !workspace.private)?.manifest;
  const inside = (folder: string): string[] =>
    workspaces
      .filter((other) => other.folder !== folder && (!folder || other.folder.startsWith(`${folder}/`)))
      .map((other) => `!${other.folder}`);

  const found = workspaces.flatMap((workspace): Member[] => {
    const { name, folder } = workspace;
    if (declared.some((item) => item.folder === folder || item.name === name)) return [];
    const matching = adjusting.filter(({ matches }) => matches(workspace));
    if (matching.at(-1)?.own === false) return [];
    const own: Partial<PackageSettings> = Object.assign({}, ...matching.map((entry) => entry.own));
    const isNamed = matching.some(({ key }) => key === name || (key === folder && key !== ''));
    const item = {
      ...own,
      name,
      folder,
      paths: [folder, ...inside(folder)],
      dependsOn: matching.flatMap((entry) => (entry.own ? entry.own.dependsOn : [])),
      tagFormat: own.tagFormat ?? (config.tagFormat ? undefined : workspace.tagFormat),
      files: own.files ?? config.files,
    };
    const isWanted = isNamed || (own.tag === false && workspace.version !== undefined);
    return [{ package: item, workspace, optional: !isWanted && (workspace.private || workspace.manifest !== main) }];
  });
  const own = declared.map((item) => {
    const workspace = workspaces.find(({ folder }) => folder === item.folder);
    const paths = [...(item.paths ?? []), ...(item.folder ? [] : inside(''))];
    return { package: { ...item, paths, manifestName: workspace?.name }, workspace, optional: false };
  });
  return [...found, ...own];
}

/** The keys that can only mean one workspace, and mean none. */
export function unmatchedKeys(config: Config, workspaces: readonly Workspace[]): string[] {
  return entriesOf(config)
    .filter(([key, own]) => own && !own.paths && key !== ROOT_KEY && !isGlob(key))
    .map(([key]) => key)
    .filter((key) => !workspaces.some(keyMatcher(key)));
}

function keyMatcher(key: string): (workspace: Workspace) => boolean {
  const matches = branchMatcher(key);
  return ({ name, folder }) => matches(name) || matches(folder || ROOT_KEY);
}
