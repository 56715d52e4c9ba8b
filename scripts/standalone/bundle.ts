import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { trimCommitlint } from '../build/commitlint.js';
import { writtenDefaults } from '../build/defaults.js';
import { lateLoading } from '../build/late-loading.js';
import { licenceNotices } from '../build/notices.js';
import { configJsonSchema } from '../build/schema.js';
import { withoutOnDemand } from '../build/without-on-demand.js';

/** All that Bun makes an executable of. It is the same for every platform. */
export interface Bundle {
  readonly folder: string;
  readonly entry: string;
  /** Files and folders that the code reads while it runs. */
  readonly assets: readonly string[];
  readonly notices: string;
}

/** What husky gets in place of Node's modules. */
const FOR_HUSKY: Record<string, string> = {
  // Bun reads the files inside an executable, but cannot copy them.
  fs: `import fs from 'node:fs';
export { readdir, writeFileSync } from 'node:fs';
export default { ...fs, copyFileSync: (from, to) => fs.writeFileSync(to, fs.readFileSync(from)) };`,
  // Under Wine, Bun writes only to absolute paths.
  path: `import { resolve } from 'node:path';
export default { join: resolve };`,
  // husky starts `git` by that name, which on Windows may be a program in the current folder.
  child_process: `import { spawnSync } from 'node:child_process';
import { gitProgram } from './src/io/git/run.ts';
export default { spawnSync: (_, args) => spawnSync(gitProgram(), args) };`,
};

const asExecutable: Plugin = {
  name: 'as-executable',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\/own-package\.js$/ }, () => ({ path: resolve('src/io/disk/own-package.standalone.ts') }));
    onResolve({ filter: /^(fs|path|child_process)$/ }, ({ path, importer }) =>
      /husky[\\/]index\.js$/.test(importer) ? { path, namespace: 'husky' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'husky' }, ({ path }) => ({ contents: FOR_HUSKY[path], resolveDir: resolve() }));
  },
};

/** Bundles with esbuild, as the npm package is, and leaves out no dependency. */
export async function bundle(folder: string): Promise<Bundle> {
  rmSync(folder, { recursive: true, force: true });
  await bundleEntry(folder, 'quick-pass', 'src/cli/quick-pass.ts', [withoutOnDemand]);
  const inputs = await bundleEntry(folder, 'cli', 'src/cli/main.ts', []);
  await build({ entryPoints: ['src/cli/start.standalone.ts'], outfile: join(folder, 'start.cjs'), format: 'cjs' });

  cpSync('hooks', join(folder, 'hooks'), { recursive: true });
  // husky copies this script from beside its own code.
  cpSync('node_modules/husky/husky', join(folder, 'husky'));
  mkdirSync(join(folder, 'dist'));
  writeFileSync(join(folder, 'dist/schema.json'), `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
  return { folder, entry: 'start.cjs', assets: ['hooks', 'husky', 'dist'], notices: licenceNotices(inputs) };
}

async function bundleEntry(folder: string, name: string, source: string, plugins: Plugin[]): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: [source],
    outfile: join(folder, `${name}.cjs`),
    bundle: true,
    platform: 'node',
    format: 'cjs',
    mainFields: ['module', 'main'],
    // jiti's main build looks for its compiler on the disk.
    alias: { jiti: 'jiti/static', yaml: './node_modules/yaml/browser/index.js' },
    define: { 'import.meta.url': '__meta.url' },
    banner: { js: "'use strict';const __meta={get url(){return Bun.pathToFileURL(Bun.main).href}};" },
    plugins: [asExecutable, trimCommitlint, lateLoading, writtenDefaults, ...plugins],
    metafile: true,
    logLevel: 'error',
  });
  return Object.keys(metafile.inputs);
}
