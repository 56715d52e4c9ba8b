import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, it } from 'vitest';
import { sampleSize } from '../../support/sample-size.js';
import { notesOf } from './written.js';

const markdown = new MarkdownIt({ html: true });
const entry = (message: string) => notesOf([message]).body.replace(/^###.*\n\n- /, '');
const tokensOf = (text: string) => markdown.parse(text, {}).flatMap((token) => [token, ...(token.children ?? [])]);
const pieces = [
  ...'<>[]()*_~`\\&#!-+=|:. a1',
  '<b>',
  '&lt;',
  '```',
  '~~~',
  '<!--',
  '#1',
  'https://example.com/a_b',
  '1. ',
];
const textOf = (units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 24, size: 'max' });
const RUNS = { seed: 5, numRuns: sampleSize(1000) };

it.each([
  ['close the <details> tag', 'close the &lt;details> tag'],
  ['see [x](y) and ![z](w)', 'see \\[x\\](y) and !\\[z\\](w)'],
  ['match *.ts in __tests__ by snake_case', 'match \\*.ts in \\_\\_tests\\_\\_ by snake_case'],
  ['keep `<a href>` and ``a ` b`` whole', 'keep `<a href>` and ``a ` b`` whole'],
  ['drop a stray ` mark', 'drop a stray \\` mark'],
  ['# of rows', '\\# of rows'],
  ['::error::##[error]', '\\::error::##\\[error\\]'],
  ['1. place', '1\\. place'],
  ['follow https://example.com/_a_.', 'follow <https://example.com/_a_>.'],
  ['print \x1b[31mred\rtext', 'print \\\\x1b\\[31mred\\\\x0dtext'],
])('keeps %j as text', (subject, expected) => {
  expect(entry(`fix: ${subject}`)).toBe(`${expected} (1111111)`);
});

it("keeps the lists and code of a break's text, and nothing else that is markup", () => {
  const text = '# Moving\n- use `<a\nb>`\n- drop <c>\n\n~~~js\nif (a < b) {\n\n}\n~~~\n\n    old <d>\n\n```\nunclosed';
  expect(entry(`fix: x\n\nBREAKING CHANGE: ${text}`).replaceAll('\n  ', '\n')).toBe(
    'x (1111111)\n\n\\# Moving\n\n- use `<a b>`\n- drop &lt;c>\n\n```js\nif (a < b) {\n\n}\n```\n\n```\nold <d>\n```\n\n```\nunclosed\n```',
  );
});

it('shows any subject as it was written', () => {
  const subjects = textOf(pieces.filter((piece) => !piece.includes('`'))).filter((text) => text.trim() !== '');
  fc.assert(
    fc.property(subjects, (subject) => {
      const tokens = tokensOf(`- ${entry(`fix: ${subject}`)}`);
      const shown = tokens.filter(({ type }) => type === 'text').map(({ content }) => content);
      expect(shown.join('')).toBe(`${subject.trim().replace(/[ \t]+/g, ' ')} (1111111)`);
    }),
    RUNS,
  );
});

it('lets no scope, subject or break add markup, or swallow what follows', () => {
  const allowed =
    /^(?:inline|text|softbreak|code_inline|fence|(?:paragraph|list_item|\w+_list|link|strong)_(?:open|close))$/;
  fc.assert(
    fc.property(textOf(pieces), textOf([...pieces, '\n', '\n', '\n\n', '    ']), (subject, text) => {
      const message = `fix(a_*): ${subject}.\n\nBREAKING CHANGE: ${text}`;
      const tokens = tokensOf(notesOf([message, 'feat: last'], { remote: 'git@github.com:shop/api' }).section);
      const others = tokens.filter(({ type }) => !allowed.test(type) && type !== 'heading_close');
      expect(others.map(({ tag }) => tag)).toEqual(['h2', 'h3', 'h3']);
      for (const token of tokens) if (token.type === 'link_open') expect(token.attrGet('href')).toMatch(/^https:/);
    }),
    RUNS,
  );
});

it.each([...' `[<_#*-!\n', '#1 ', 'a/', 'https://', ' (#1)', '```\n'])('gets through a long run of %j', (unit) => {
  const run = unit.repeat(100_000 / unit.length);
  const { data } = notesOf([`fix: a${run}b`, `fix: a\n\nBREAKING CHANGE: c\n${run}d`], {
    remote: 'git@github.com:shop/api',
  });
  expect(data.groups[0]?.notes[0]?.breaks[0]).toMatch(/d$/);
});
