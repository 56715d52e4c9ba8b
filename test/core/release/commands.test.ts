import { expect, test } from 'vitest';
import { mayWrite, withScripts } from '../../../src/core/release/command-text.js';
import { accountedFor } from '../../../src/core/release/whose-change.js';

const FILES: Record<string, string> = {
  'package.json': '{"scripts":{"stamp":"node tools/stamp.js","test":"eslint docs/use.md"}}',
  'tools/stamp.js': 'const file = "docs/use.md";\nfs.writeFileSync(file, text);',
  'each.sh': 'for f in $(git ls-files); do\n  sed -i "s/1.0.0/$TAGWRIGHT_VERSION/" "$f"\ndone',
};
const textOf = (command: string) => withScripts(command, { read: (path) => Buffer.from(FILES[path] ?? '') });

test.each([
  ['sed -i s/a/b/ ./docs/use.md', true],
  ['date >>docs/use.md && true', true],
  ['prettier --write .', true],
  ['perl -pi -e s/a/b/ docs/*.md', true],
  ['cp template docs/use.md', true],
  ['npm run stamp', true],
  ['sh each.sh', true],
  ['for f in docs/*.md; do date >> $f; done', true],
  ['for f in docs/*.txt; do date >> $f; done', false],
  ['cd docs && sed -i s/a/b/ use.md', true],
  ['cd site && date > docs/use.md', false],
  ["sh -c 'date > docs/use.md'", true],
  ['date | tee -a docs/use.md', true],
  ['npm test', false],
  ['cp docs/use.md site/', false],
  ['sed -i s/1.0.0/$TAGWRIGHT_VERSION/ old/docs/use.md', false],
  ['cat docs/use.md > all.md', false],
])('whether %j may write docs/use.md is %s', (command, expected) => {
  expect(mayWrite(textOf(command))('docs/use.md', true)).toBe(expected);
});

test.each([
  ['stamp', 'use 1.1.0\nof it', true],
  ['stamp', 'use 1.1.0\nof it\nmine', false],
  ['stamp', 'use 1.1.0', false],
  ['stamp', 'use 1.0.0\nof it\nnew in 1.1.0', false],
  ['build', 'built', false],
  ['lint a.md', 'use 1.0.0\nof mine', false],
  ['date > a.md', 'Monday', true],
  ['fs.writeFileSync("./a.md", made)', 'Monday', true],
  ['open("a.md", "r")', 'Monday', false],
  ['date >> a.md', 'use 1.0.0\r\nof it\r\nMonday', true],
  ['date >> a.md', 'use 1.0.0\r\nof it\r\nMonday\nmine', false],
  ['for f in *.md; do echo $V >> $f; done', 'use 1.0.0\nof it\n1.1.0', true],
  ['rm a.md', '', true],
  ['echo built >> a.md', 'use 1.0.0\nof it\nbuilt', true],
  ['echo built > a.md', 'built\nmine', false],
])('after %j, whether %j is its work alone is %s', (text, after, expected) => {
  const isAccounted = accountedFor({ version: /1[.]1[.]0/, text, finished: text });
  expect(isAccounted({ path: 'a.md', before: 'use 1.0.0\r\nof it\r\n', after })).toBe(expected);
});

test('a command that failed may not have written the file that it names', () => {
  const isAccounted = accountedFor({ version: /1[.]1[.]0/, text: 'npm test && date > a.md' });
  expect(isAccounted({ path: 'a.md', before: 'a', after: 'mine' })).toBe(false);
});

test.each([
  ['rm -rf dist && build', true],
  ['cp logo.svg dist/', false],
  ['rm -rf "$OUT"/ dis', false],
])('after %j, whether all that changed in dist is its work is %s', (text, expected) => {
  const isAccounted = accountedFor({ version: /1[.]1[.]0/, text, finished: text });
  expect(isAccounted({ path: 'dist/a.js', before: 'a', after: 'b' })).toBe(expected);
});
