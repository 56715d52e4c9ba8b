import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { commitBump } from '../../../src/core/message/bump.js';
import { cleanMessage } from '../../../src/core/message/clean.js';
import { mergedBranch } from '../../../src/core/message/generated.js';
import { isHigher } from '../../../src/core/message/level.js';
import { parseMessage } from '../../../src/core/message/parse.js';
import { findSlips } from '../../../src/core/message/slips.js';
import { checkMessage } from '../../../src/jobs/lint/check.js';
import { fixMessage } from '../../../src/jobs/lint/fix.js';
import { githubAnnotations } from '../../../src/jobs/lint/report/github.js';
import { junitReport } from '../../../src/jobs/lint/report/junit.js';
import { oddMessage, runs } from '../../support/odd-messages.js';
import { CONVENTIONAL, rulesUnder } from '../../support/rules.js';

const usual = await rulesUnder();
const withParser = await rulesUnder({ commitlint: { ...CONVENTIONAL, rules: { 'references-empty': [1, 'never'] } } });
const anyText = fc.oneof({ arbitrary: oddMessage, weight: 9 }, { arbitrary: fc.string({ unit: 'binary' }), weight: 1 });
const stored = (text) => cleanMessage(text, { cleanup: 'whitespace' }).message;

it('judges and reports any text, and points only inside it', async () => {
  const property = fc.asyncProperty(anyText, fc.constantFrom(usual, withParser), async (text, rules) => {
    const verdict = await checkMessage(text, rules);
    for (const { start, end } of verdict.problems.flatMap(({ span, repair }) => [span ?? [], repair ?? []].flat())) {
      expect([0, start, end, verdict.text.length].toSorted((a, b) => a - b)).toEqual([
        0,
        start,
        end,
        verdict.text.length,
      ]);
    }
    expect(parseXml(Buffer.from(junitReport([verdict])).toString()).root?.attributes.failures).toBe(
      verdict.valid ? '0' : '1',
    );
    for (const line of githubAnnotations([verdict])) expect(line).toMatch(/^::(error|warning) [^\r\n]*$/);
  });
  await fc.assert(property, runs(500));
});

it('accepts no message that has a near miss', async () => {
  const property = fc.asyncProperty(oddMessage, async (text) => {
    const { valid } = await checkMessage(text, usual);
    expect(valid && findSlips(parseMessage(text)).length > 0).toBe(false);
  });
  await fc.assert(property, runs(500));
});

it('fixes once and for all, and changes a bump only by spelling out a slip', async () => {
  const property = fc.asyncProperty(oddMessage.map(stored), async (text) => {
    const { verdict, fixed } = await fixMessage(text, usual);
    const [before, after] = [text, verdict.text].map((message) => commitBump(parseMessage(message), usual.bump));
    const spelt = fixed.filter((name) => ['header-format', 'semver-marker', 'breaking-footer'].includes(name));
    if (spelt.length === 0 || before.source === 'marker' || before.source === 'break')
      expect(after.bump).toBe(before.bump);
    if (!spelt.includes('semver-marker')) expect(isHigher(before.bump, after.bump)).toBe(false);
    expect((await fixMessage(verdict.text, usual)).verdict.text).toBe(verdict.text);
  });
  await fc.assert(property, runs(500));
});

// At this length, anything worse than linear would take minutes, and so fail by the runner's own limit.
const RUNS = [
  ' ',
  '(',
  ')',
  '`',
  '` ``',
  '\n',
  '\n ',
  'a',
  "' ",
  '"',
  '+',
  '+semver ',
  '#',
  '!',
  ': ',
  'b\n',
  'A a',
  '✨',
];
const STARTS = [
  '',
  'fix',
  'fix: A',
  'fix: a\n\nbreaking',
  "Merge branch '",
  "Merge pull request '",
  'Revert "',
  '1.2.3-',
];

it.each(RUNS)('takes linear time over a long run of %j', async (piece) => {
  for (const start of STARTS) {
    const text = `${start}${piece.repeat(150_000 / piece.length)}x`;
    const message = parseMessage(stored(text));
    mergedBranch(message.header, message.text, []);
    expect((await checkMessage(text, usual)).text).toBe(text);
  }
});

it("keeps commitlint's search for references from stalling on a long line", async () => {
  const { problems } = await checkMessage(`fix: a\n\n${'a'.repeat(10_000)} is #12`, withParser);
  expect(problems.map(({ name }) => name)).toEqual(['body-max-line-length']);
});
