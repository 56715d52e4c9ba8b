import type { Plugin } from 'esbuild';

// Every repository with settings of its own needs this one.
const KEPT = 'settings/validate.js';

/** Leaves out of a bundle what it loads on demand: such an `import()` fails. See src/cli/quick-pass.ts. */
export const withoutOnDemand: Plugin = {
  name: 'without-on-demand',
  setup(build) {
    build.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'dynamic-import' && !path.endsWith(KEPT)
        ? { path: 'node:not-in-this-bundle', external: true }
        : undefined,
    );
  },
};
