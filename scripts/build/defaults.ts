import type { Plugin } from 'esbuild';
import { defaultConfig } from '../../src/core/settings/defaults.js';

/** Making the schema only to ask for its defaults would take a sixth of what a hook adds to Node's start. */
export const writtenDefaults: Plugin = {
  name: 'written-defaults',
  setup(build) {
    build.onLoad({ filter: /core[\\/]settings[\\/]defaults\.ts$/ }, () => ({
      contents: `export const defaultConfig = () => (${JSON.stringify(defaultConfig())});`,
    }));
  },
};
