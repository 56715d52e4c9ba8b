import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { readDataFile } from '../io/config/data-file.js';

export interface Workspace {
  readonly name: string;
  /** From the root, with forward slashes. Empty for the root. */
  readonly folder: string;
  /** The names of the packages that its users get with it: all but its devDependencies. */
  readonly dependencies: readonly string[];
}

type Fields = Readonly<Record<string, unknown>>;

const SHIPPED = ['dependencies', 'optionalDependencies', 'peerDependencies'];

/** The npm, Yarn, Bun or pnpm workspaces of the project in `root`, by folder. */
export async function findWorkspaces(root: string): Promise<Workspace[]> {
  const read = async (file: string): Promise<Fields> =>
    fieldsOf(existsSync(join(root, file)) && (await readDataFile(join(root, file), file)));
  const { workspaces } = await read('package.json');
  const globs = (await read('pnpm-workspace.yaml')).packages ?? fieldsOf(workspaces).packages ?? workspaces;
  if (!Array.isArray(globs) || globs.length === 0) return [];

  const patterns = globs.map((glob) => `${String(glob).replace(/\/$/, '')}/package.json`);
  const found: Workspace[] = [];
  for (const file of globSync(patterns, { cwd: root, ignore: ['**/node_modules/**'] }).sort()) {
    const manifest = await read(file);
    if (typeof manifest.name !== 'string') continue;
    const dependencies = SHIPPED.flatMap((field) => Object.keys(fieldsOf(manifest[field])));
    found.push({ name: manifest.name, folder: posix.dirname(file).replace(/^\.$/, ''), dependencies });
  }
  return found;
}

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}
