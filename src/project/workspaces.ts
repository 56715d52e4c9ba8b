import type { Workspace } from '../core/packages/workspace.js';
import type { Files } from '../core/text/files.js';
import { remembered } from '../core/text/remembered.js';
import { workspacesIn as npmWorkspaces } from './workspaces/npm.js';

export type { Workspace };

/** A parser is loaded only where a file says that there may be something to find. */
const OTHERS = [
  { signs: ['Cargo.toml'], says: 'workspace', load: () => import('./workspaces/cargo.js') },
  { signs: ['pyproject.toml'], says: 'workspace', load: () => import('./workspaces/uv.js') },
  { signs: ['pom.xml'], says: /<(?:module|subproject)>/, load: () => import('./workspaces/maven.js') },
  {
    signs: ['pubspec.yaml', 'melos.yaml'],
    says: /^(?:workspace|packages):/m,
    load: () => import('./workspaces/pub.js'),
  },
  { signs: ['go.work', 'go.mod', '*/go.mod'], says: '', load: () => import('./workspaces/go.js') },
];

/** The workspaces of npm, Yarn, Bun, pnpm, Cargo, uv, Maven, pub and Go, in that order. A folder has one at the most. */
export const findWorkspaces: (files: Files) => Promise<readonly Workspace[]> = remembered(async (files: Files) => {
  const found = await npmWorkspaces(files);
  const pathsOf = (sign: string): string[] =>
    sign.startsWith('*') ? files.namesIn('').map((name) => name + sign.slice(1)) : [sign];
  for (const { signs, says, load } of OTHERS) {
    if (!signs.flatMap(pathsOf).some((path) => files.read(path)?.toString().match(says))) continue;
    const members = await (await load()).workspacesIn(files);
    // A project with no members is no monorepo.
    if (members.every(({ folder }) => folder === '')) continue;
    const taken = new Set(found.map(({ folder }) => folder));
    found.push(...members.filter(({ folder }) => !taken.has(folder)));
  }
  return found;
}, new WeakMap());
