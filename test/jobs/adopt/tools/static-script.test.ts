import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readStatically } from '../../../../src/jobs/adopt/tools/static-script.js';
import { scratchFolder } from '../../../support/repository.js';
import { moveOver } from './moved.js';

it('reads constants, templates and spreads, and names what is computed', () => {
  const script = `import x from 'x';
const name = 'app', base = { a: [1, null] };
export default { ...base, ...x, tag: \`\${name}-\` + 'v', list: ['a', process.env.B, ...base.a], run() {} };`;
  expect(readStatically(script)).toEqual({
    data: { a: [1, null], tag: 'app-v', list: ['a'] },
    computed: ['…', 'list.1', 'list.2', 'run'],
  });
});

it.each([
  'const c = { plugins: [] }; if (process.env.CI) c.plugins.push("x"); module.exports = c;',
  'const c = { plugins: [] }; const n = c.plugins.push("x"); module.exports = c;',
  'module.exports = { a: 1 }; module.exports.a = 2;',
  'module.exports = make();',
  '',
])('reads nothing from %s', (script) => expect(readStatically(script)).toBeUndefined());

it('gives up on constants that name each other', () => {
  expect(() => readStatically('const a = [b], b = [a]; export default a;')).toThrow('nested too deeply');
});

it('runs neither a configuration script nor what it extends', async () => {
  const trace = join(scratchFolder(), 'ran');
  const write = `require('node:fs').writeFileSync(${JSON.stringify(trace)}, '');`;
  const { settings, reported } = await moveOver({
    'release.config.cjs': `${write} module.exports = { extends: './base.cjs', branches: list() };`,
    'base.cjs': `${write} module.exports = { tagFormat: 'app-\${version}' };`,
  });
  expect(existsSync(trace)).toBe(false);
  expect(settings.tagFormat).toBe('app-{version}');
  expect(reported).toContain('branches');
});
