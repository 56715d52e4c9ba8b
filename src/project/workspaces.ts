import { posix } from 'node:path';
import type { Files } from '../core/text/files.js';
import { readDataIn } from '../io/config/data-file.js';

export interface Workspace {
  readonly name: string;
  /** From the root, with forward slashes. Empty for the root. */
  readonly folder: string;
  /** The names of the packages that its users get with it: all but its devDependencies. */
  readonly dependencies: readonly string[];
}

type Fields = Readonly<Record<string, unknown>>;

const SHIPPED = ['dependencies', 'optionalDependencies', 'peerDependencies'];

/** The npm, Yarn, Bun or pnpm workspaces of a project, by folder. */
export async function findWorkspaces(files: Files): Promise<Workspace[]> {
  const read = async (file: string): Promise<Fields> => fieldsOf(await readDataIn(files, file));
  const { workspaces } = await read('package.json');
  const globs = (await read('pnpm-workspace.yaml')).packages ?? fieldsOf(workspaces).packages ?? workspaces;
  if (!Array.isArray(globs) || globs.length === 0) return [];

  const patterns = globs.map((glob) => `${String(glob).replace(/\/$/, '')}/package.json`);
  const found: Workspace[] = [];
  for (const file of await files.glob(patterns, 'files')) {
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
