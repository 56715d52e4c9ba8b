import { transform } from 'esbuild';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['plugins']>[number];

const CHUNK_IMPORT = /\bimport\(("\.\/[\w.-]+\.cjs")\)/g;
const EXPORT_LIST = /\nexport \{([^}]*)\};\s*$/;
// A variable of the chunk's own by this name would hide the one that takes the exports.
const OWN_MODULE = /[\s{,[]module\b(?!\.exports)/;

/**
 * esbuild splits code only into ES modules, and Node starts CommonJS sooner, so each chunk is converted afterwards.
 * Every `import()` becomes a `require` too: src/cli/load-bundle.ts runs the chunks as cached scripts, which cannot import.
 */
export const asCommonJs: Plugin = {
  name: 'as-commonjs',
  async renderChunk(code, { path }) {
    if (!path.endsWith('.cjs')) return undefined;
    const required = withPlainExports(code).replace(CHUNK_IMPORT, 'Promise.resolve().then(() => require($1))');
    const converted = await transform(required, {
      format: 'cjs',
      logLevel: 'error',
      target: 'node20',
      supported: { 'dynamic-import': false },
      minify: true,
      define: { 'import.meta.url': '__meta.url' },
      banner: "'use strict';const __meta={get url(){return require('node:url').pathToFileURL(__filename).href}};",
    });
    return { code: converted.code };
  },
};

/** esbuild would export through getters, and add the code that makes them. Only a variable that changes needs one. */
function withPlainExports(code: string): string {
  const [list, names = ''] = EXPORT_LIST.exec(code) ?? [];
  const pairs = names.split(',').map((entry) => entry.trim().split(' as '));
  const isAssigned = (local: string): boolean =>
    new RegExp(`(?<!(?:var|let|const) |[.\\w$])${local.replaceAll('$', '\\$')}(?: [-+|&?*]*=[^=>]|\\+\\+|--)`).test(
      code,
    );
  if (!list || OWN_MODULE.test(code) || pairs.some(([local = '']) => isAssigned(local))) return code;
  const fields = pairs.map(([local, name = local]) => `${name}: ${local}`);
  return `${code.slice(0, -list.length)}\nmodule.exports = { ${fields.join(', ')} };`;
}
