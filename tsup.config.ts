import { rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { trimCommitlint } from './scripts/build/commitlint.js';
import { asCommonJs } from './scripts/build/commonjs.js';
import { writtenDefaults } from './scripts/build/defaults.js';
import { extras } from './scripts/build/extras.js';
import { lateLoading } from './scripts/build/late-loading.js';
import { withoutOnDemand } from './scripts/build/without-on-demand.js';

const shared = {
  format: 'esm',
  target: 'node20',
  splitting: true,
  removeNodeProtocol: false,
  // Finding and reading a package's files costs more than running them, so whatever a hook may need is bundled.
  noExternal: ['semver', 'kleur', '@commitlint/config-conventional'],
  esbuildPlugins: [trimCommitlint],
  esbuildOptions(options) {
    options.mainFields = ['module', 'main'];
    // Its build for Node is CommonJS, of which a bundler can leave nothing out.
    options.alias = { yaml: './node_modules/yaml/browser/index.js' };
  },
} satisfies Options;

// The builds run side by side, so none of them may clean.
for (const folder of ['dist', '.cache']) rmSync(folder, { recursive: true, force: true });

export default defineConfig([
  {
    ...shared,
    entry: { index: 'src/index.ts' },
    // Checking the types is most of a build's time, and `npm run typecheck` does it.
    dts: { compilerOptions: { noCheck: true } },
    shims: true,
    // This takes a third off its size, and leaves the names for stack traces.
    minifyWhitespace: true,
    banner: {
      js: "import { createRequire as __createRequire } from 'node:module';\nconst require = __createRequire(import.meta.url);",
    },
  },
  {
    ...shared,
    entry: { cli: 'src/cli/main.ts' },
    outExtension: () => ({ js: '.cjs' }),
    esbuildPlugins: [trimCommitlint, lateLoading, writtenDefaults, extras],
    plugins: [asCommonJs],
  },
  {
    ...shared,
    entry: { 'quick-pass': 'src/cli/quick-pass.ts' },
    minifyIdentifiers: true,
    noExternal: [...shared.noExternal, 'jiti'],
    outExtension: () => ({ js: '.cjs' }),
    esbuildPlugins: [trimCommitlint, lateLoading, writtenDefaults, withoutOnDemand],
    plugins: [asCommonJs],
  },
  { entry: { start: 'src/cli/start.ts' }, format: 'cjs', target: 'node20', removeNodeProtocol: false },
]);
