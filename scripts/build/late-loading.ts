import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';

/** Modules that are slow to load and seldom called, with the functions that are imported from each. */
const FUNCTIONS: Readonly<Record<string, readonly string[]>> = {
  // It brings in Node's streams and sockets.
  'node:child_process': ['spawn', 'spawnSync'],
  'node:crypto': ['createHash'],
  'node:module': ['createRequire'],
  'picomatch/posix.js': ['scan'],
  // It makes a text segmenter.
  'string-width': ['default'],
};

const STARTING_LIBRARIES = /(?:trailer-exists|commander[\\/]lib[\\/]command)\.js$/;

/** Loads each of these modules at the first call of one of its functions, and not when the command starts. */
export const lateLoading: Plugin = {
  name: 'late-loading',
  setup(build) {
    build.onResolve({ filter: new RegExp(`^(?:${Object.keys(FUNCTIONS).join('|')})$`) }, ({ path, importer }) =>
      importer.startsWith(resolve('src')) || STARTING_LIBRARIES.test(importer)
        ? { path, namespace: 'late' }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'late' }, ({ path }) => ({ contents: standInFor(path), resolveDir: '.' }));
  },
};

function standInFor(path: string): string {
  const names = FUNCTIONS[path] ?? [];
  const calling = (member: string): string => `(...args) => require('${path}')${member}(...args)`;
  if (names.includes('default')) return `export default ${calling('.default')};`;
  return [
    ...names.map((name) => `export const ${name} = ${calling(`.${name}`)};`),
    `export default /* @__PURE__ */ Object.assign(${calling('')}, { ${names.join(', ')} });`,
  ].join('\n');
}
