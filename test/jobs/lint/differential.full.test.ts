// Holds `lint` to @commitlint/cli. The messages stay clear of the differences that docs/reference/rules.md lists.
import { symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { run } from '../../support/cli.js';
import { createRepository } from '../../support/repository.js';

const MODULES = fileURLToPath(new URL('../../../node_modules', import.meta.url));
const SEED = Number(process.env.FUZZ_SEED ?? 7);
const one = fc.constantFrom;

const header = fc
  .tuple(
    one('feat', 'fix', 'docs', 'Fix', 'FEAT', 'task', 'chore'),
    one('', '', '(ui)', '(UI)', '(api,ui)', '(api/db)', '(PROJ-12)', '(@shop/core)'),
    one('', '', '!'),
    one(
      'add tabs',
      'Add tabs',
      'ADD TABS',
      'add tabs.',
      'wait...',
      '`Foo` Bar',
      '2 tabs',
      'élan',
      'close #4',
      'x',
      'long '.repeat(20).trim(),
    ),
  )
  .map(([type, scope, bang, subject]) => `${type}${scope}${bang}: ${subject}`);
const message = fc
  .tuple(
    fc.oneof(
      { arbitrary: header, weight: 12 },
      {
        arbitrary: one(
          'Add tabs',
          'WIP tabs',
          '[ui] add tabs',
          "Merge branch 'a'",
          'fixup! a',
          '1.2.3',
          'chore(release): 1.2.3',
        ),
        weight: 2,
      },
    ),
    one(
      '',
      '',
      '\n\nA short body.',
      '\nno blank line',
      '\n\ntwo\n\nparagraphs',
      `\n\n${'long '.repeat(25)}body`,
      `\n\nhttps://example.com/${'a'.repeat(100)}`,
    ),
    one(
      '',
      '',
      '\n\nCloses #12',
      '\n\nBREAKING CHANGE: gone',
      `\n\nBREAKING CHANGE: ${'long '.repeat(20)}note`,
      '\n\nRefs #1\nSigned-off-by: Test <test@example.com>',
    ),
  )
  .map((parts) => parts.join(''));

const VALUES = {
  'type-enum': [['feat', 'task']],
  'scope-enum': [['ui', 'api'], { scopes: ['api', 'db'], delimiters: ['/'] }],
  ...Object.fromEntries(
    ['type', 'scope', 'subject', 'header', 'body'].map((part) => [
      `${part}-case`,
      ['lower-case', ['upper-case', 'sentence-case']],
    ]),
  ),
  ...Object.fromEntries(['scope', 'body', 'footer', 'references'].map((part) => [`${part}-empty`, [undefined]])),
  ...Object.fromEntries(['subject', 'header', 'body'].map((part) => [`${part}-full-stop`, ['.']])),
  ...Object.fromEntries(
    ['scope-max', 'subject-min', 'header-max', 'body-min', 'body-max', 'footer-max'].map((part) => [
      `${part}-length`,
      [5, 20],
    ]),
  ),
  'scope-delimiter-style': [['/']],
  'subject-exclamation-mark': [undefined],
  'breaking-change-exclamation-mark': [undefined],
  'signed-off-by': ['Signed-off-by:'],
};
const settings = Object.entries(VALUES).map(([name, values]) => [
  name,
  fc
    .tuple(one(0, 1, 2), one('always', 'never'), one(...values))
    .map((setting) => setting.filter((item) => item !== undefined)),
]);
const generated = fc.sample(fc.record(Object.fromEntries(settings), { requiredKeys: [] }), { seed: SEED, numRuns: 4 });

const PRESET = "extends: ['@commitlint/config-conventional']";
const CONFIGURATIONS = [
  { 'commitlint.config.mjs': `export default { ${PRESET} };` },
  ...generated.map((rules) => ({
    '.commitlintrc.json': JSON.stringify({ extends: '@commitlint/config-conventional', rules }),
  })),
  {
    'commitlint.config.ts': `export default {
      extends: ['./team/base.cjs'],
      ignores: [(text: string) => text.startsWith('WIP')],
      plugins: [{ rules: { 'no-notes': async ({ notes, references }) => [notes.length + references.length === 0, 'no'] } }],
      rules: { 'no-notes': [1, 'always'], 'type-enum': async () => [2, 'always', ['fix', 'task']] },
    };`,
    'team/base.cjs': `module.exports = { ${PRESET}, rules: { 'header-max-length': [1, 'always', 16], 'type-enum': [0] } };`,
  },
  {
    'commitlint.config.cjs': `module.exports = { ${PRESET}, defaultIgnores: false, parserPreset: './preset.cjs', rules: { 'references-empty': [1, 'never'] } };`,
    'preset.cjs': String.raw`module.exports = { parserOpts: { headerPattern: /^\[?(\w+)(?:\((.*)\))?!?[\]:] (.*)$/ } };`,
  },
];

/** commitlint says twice that a header has no form. */
const summary = ({ valid, errors, warnings }) => ({
  valid,
  errors: errors
    .map(({ name }) => name)
    .filter((name) => name !== 'subject-empty')
    .sort(),
  warnings: warnings.map(({ name }) => name).sort(),
});

it.each(CONFIGURATIONS.map((files, at) => [at, files]))(
  'agrees with commitlint under configuration %i',
  (at, files) => {
    const repository = createRepository();
    const messages = fc.sample(message, { seed: SEED + at, numRuns: 250 });
    const stream = ['root', ...messages].map(
      (text) =>
        `commit refs/heads/main\ncommitter Test <test@example.com> 1 +0000\ndata ${Buffer.byteLength(text)}\n${text}\n`,
    );
    run(repository.dir, 'git', ['fast-import', '--quiet'], { input: stream.join('') });
    for (const [path, content] of Object.entries(files)) repository.write(path, content);
    repository.write(
      'json.cjs',
      "module.exports = (report) => (require('fs').writeFileSync('report.json', JSON.stringify(report)), '');",
    );
    symlinkSync(MODULES, repository.path('node_modules'), 'junction');

    const range = ['--from', `HEAD~${messages.length}`];
    run(repository.dir, process.execPath, [
      `${MODULES}/@commitlint/cli/cli.js`,
      ...range,
      '--format',
      repository.path('json.cjs'),
    ]);
    const theirs = JSON.parse(repository.read('report.json')).results;
    const ours = JSON.parse(repository.tagwright('lint', ...range, '--format', 'json').stdout).results;
    const byMessage = (results) => messages.toReversed().map((text, index) => ({ text, ...summary(results[index]) }));
    expect(byMessage(ours)).toEqual(byMessage(theirs));
    expect(new Set(ours.flatMap((result) => summary(result).errors)).size).toBeGreaterThan(3);
  },
);
