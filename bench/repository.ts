import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { generateHistory, packageName, type Shape } from './history.js';
import { BENCH, ENVIRONMENT } from './tools.js';

const scratch = mkdtempSync(join(tmpdir(), 'tagwright-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const made = new Map<string, string>();

/** A folder that lasts until the benchmark ends. */
export function scratchFolder(): string {
  return mkdtempSync(join(scratch, 'run-'));
}

/** A repository as a fresh clone would be: packed, checked out and clean. Jobs that ask for the same one share it. */
export function repository(shape: Shape, files: Readonly<Record<string, string>> = {}): string {
  const key = JSON.stringify([shape, files]);
  const folder = made.get(key) ?? create(shape, files);
  made.set(key, folder);
  return folder;
}

function gitIn(folder: string): (args: string[], input?: string) => unknown {
  return (args, input) => execFileSync('git', args, { cwd: folder, input, env: ENVIRONMENT });
}

/** The repository that the input of `git fast-import` describes. */
export function imported(stream: string): string {
  const folder = scratchFolder();
  const git = gitIn(folder);
  git(['init', '--quiet', '--initial-branch=main']);
  git(['config', 'user.name', 'Test Author']);
  git(['config', 'user.email', 'author@example.com']);
  git(['config', 'gc.auto', '0']);
  git(['config', 'maintenance.auto', 'false']);
  // Only its address is read, to write links.
  git(['remote', 'add', 'origin', 'https://github.example.com/shop/cart.git']);
  git(['fast-import', '--quiet'], stream);
  git(['repack', '-a', '-d', '-q']);
  git(['reset', '--quiet', '--hard']);
  git(['pack-refs']);
  return folder;
}

function create(shape: Shape, files: Readonly<Record<string, string>>): string {
  const { stream, version } = generateHistory(shape);
  const folder = imported(stream);
  const git = gitIn(folder);
  for (const [path, text] of Object.entries({ ...projectFiles(shape, version), ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  git(['add', '--all']);
  git(['commit', '--quiet', '--message', 'chore: set up the project']);
  // The peers look for their presets here.
  symlinkSync(join(BENCH, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

function projectFiles({ packages = 0 }: Shape, version: string): Record<string, string> {
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const manifests = Array.from({ length: packages }, (_, index) => [
    `packages/${packageName(index)}/package.json`,
    json({ name: packageName(index), version }),
  ]);
  const workspaces = packages > 0 ? { workspaces: ['packages/*'], tagwright: { packages: 'workspaces' } } : { version };
  return {
    '.gitignore': 'node_modules\n',
    'CHANGELOG.md': '# Changelog\n',
    'package.json': json({ name: 'cart', ...workspaces }),
    ...Object.fromEntries(manifests),
  };
}
