import { stripVTControlCharacters } from 'node:util';
import { parseXml } from '@rgrove/parse-xml';
import { expect, it } from 'vitest';
import { checkMessage } from '../../../src/jobs/lint/check.js';
import { formatReport } from '../../../src/jobs/lint/report/format.js';
import { rulesUnder } from '../../support/rules.js';

async function report(format: 'text' | 'json' | 'github' | 'junit', ...messages: string[]) {
  const rules = await rulesUnder();
  const isRange = messages.length > 1;
  const verdicts = await Promise.all(
    messages.map(async (text, at) => ({
      ...(await checkMessage(text, rules)),
      commit: isRange ? `${at}`.repeat(40) : undefined,
    })),
  );
  return stripVTControlCharacters(await formatReport(verdicts, { format, isRange }));
}

it('points at the place, past wide characters, and shows the corrected line', async () => {
  expect((await report('text', '修正 +semver: pach')).split('\n')).toEqual([
    '✖ "+semver: pach" names no level, so it would not bump the version  semver-marker',
    '  | 修正 +semver: pach',
    '  |      ~~~~~~~~~~~~~',
    '  Did you mean: 修正 +semver: patch',
  ]);
});

it('shows one corrected line for all the problems on it', async () => {
  expect((await report('text', 'Feat: Add tabs.')).match(/Write: .*/g)).toEqual(['Write: feat: add tabs']);
});

it('keeps escapes and CI commands in a message as text', async () => {
  const text = await report('text', '::error::\x1b]0;title\x07');
  expect(text).toContain('  | :\\:error::\\x1b]0;title\\x07');
  expect(text).not.toMatch(/^\s*::/m);
  expect(await report('text', 'fix: a', '##vso[task.complete] ##[error]a')).not.toMatch(/##(vso)?\[/);
});

it('shows only the part of a long line that matters', async () => {
  const lines = (await report('text', `fix: a\n\n${'x'.repeat(5000)}`)).split('\n');
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(120);
});

it('names each failing commit of a range, and counts them all', async () => {
  const text = await report('text', 'fix: a', 'fix:b', 'fix: c\nd');
  expect(text.match(/^\S.*/gm)).toEqual([
    '1111111 fix:b',
    '2222222 fix: c',
    '✖ 3 commits checked, 1 failed, 1 with warnings',
  ]);
});

it("writes JSON in commitlint's shape, with places", async () => {
  expect(JSON.parse(await report('json', 'fix: a\n\n😀 +semver patch'))).toEqual({
    valid: false,
    errorCount: 1,
    warningCount: 0,
    results: [
      {
        valid: false,
        input: 'fix: a\n\n😀 +semver patch',
        errors: [
          {
            name: 'semver-marker',
            level: 2,
            valid: false,
            message: expect.stringContaining('lacks its colon'),
            line: 3,
            column: 3,
            suggestion: '😀 +semver: patch',
          },
        ],
        warnings: [],
      },
    ],
  });
});

it('writes an annotation for each problem', async () => {
  expect((await report('github', 'fix: a', 'fix:100%')).split('\n')).toEqual([
    '::error title=header-format in 1111111::fix:100%25%0Athe space after the colon is missing%0ATry: fix: 100%25',
    '✖ 2 commits checked, 1 failed',
  ]);
});

it('writes a JUnit case for each commit', async () => {
  const suite = parseXml(await report('junit', 'fix: a', 'fix:<b> & "c"')).root?.children.find(
    ({ type }) => type === 'element',
  );
  expect(suite.attributes).toMatchObject({ tests: '2', failures: '1' });
  const cases = suite.children.filter(({ type }) => type === 'element');
  expect(cases.map(({ attributes, children }) => [attributes.name, children[0]?.attributes.type])).toEqual([
    ['0000000 fix: a', undefined],
    ['1111111 fix:<b> & "c"', 'header-format'],
  ]);
});
