import fc from 'fast-check';
import { sampleSize } from './sample-size.js';

const PIECES = [
  ...['feat', 'fix', 'Fix', 'feet', 'docs', 'revert', '(', ')', '(ui)', '()', '[', ']', '!', ':', ': ', '\uff1a', ';'],
  ...[
    ' ',
    '  ',
    '\t',
    '\u00a0',
    '\n',
    '\n\n',
    '\r\n',
    '\r',
    '\u2028',
    '\ufeff',
    '.',
    '`',
    '```',
    '"',
    '#',
    '#12',
    '**',
  ],
  ...['+semver', '+semver: ', '+ semver:', 'semver: ', 'major', 'minor', 'patch', 'none', 'broken'],
  ...['BREAKING CHANGE', 'BREAKING-CHANGE: ', 'Breaking changes', 'Refs: ', 'Closes #3', 'https://example.com/a'],
  ...[
    "Merge branch 'a'",
    'Revert "',
    'fixup! ',
    '1.2.3',
    '✨',
    ':bug: ',
    '👩‍🔬',
    '\ud83d',
    '修正',
    'É',
    '\x1b[31m',
    '<&>',
  ],
  ...['word', 'Word', 'some more words '.repeat(7)],
];

/** Text made of the grammar's own pieces in any order, which finds more than random characters do. */
export const oddMessage = fc
  .tuple(
    fc.constantFrom('', '', 'feat: ', 'fix(ui): a\n\n', 'docs!: a'),
    fc.array(fc.constantFrom(...PIECES), { maxLength: 14, size: 'max' }),
  )
  .map(([start, pieces]) => start + pieces.join(''));

/** Seeded and quick. FUZZ_RUNS=100000 makes it a long search from a new seed. */
export function runs(numRuns: number) {
  return process.env.FUZZ_RUNS
    ? { numRuns: Number(process.env.FUZZ_RUNS) }
    : { numRuns: sampleSize(numRuns), seed: 2024 };
}
