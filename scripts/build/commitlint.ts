import type { Plugin } from 'esbuild';

/** @commitlint/core re-exports these beside `lint`. Nothing imports them, and without side effects they drop out. */
export const trimCommitlint: Plugin = {
  name: 'trim-commitlint',
  setup(build) {
    build.onResolve({ filter: /^@commitlint\/(?:load|read|format)$/ }, ({ path }) => ({
      path,
      external: true,
      sideEffects: false,
    }));
  },
};
