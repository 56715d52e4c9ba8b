import { describe, expect, it } from 'vitest';
import { type Asker, Interrupted, type Menu } from '../../../src/io/prompt/asker.js';
import { createComposer, judgeAnswers, readAnswers, writeAnswers } from '../../../src/jobs/commit/composer.js';
import { conduct } from '../../../src/jobs/commit/interview.js';
import { TOPICS } from '../../../src/jobs/commit/refusal.js';
import { rulesUnder, type Setup } from '../../support/rules.js';

const composerUnder = async (setup?: Setup) => createComposer(await rulesUnder(setup), { skip: [], emoji: false });
const BACK = new Interrupted('back');

/** Gives each question the next of `replies`: a text, the start of an item's title, or a key that leaves it. */
async function interviewed(earlier: string | undefined, replies: (string | Interrupted)[], setup?: Setup) {
  const composer = await composerUnder(setup);
  const asked: string[] = [];
  const reply = async ({ label }: { label: string }) => {
    asked.push(label);
    const next = replies.shift() ?? new Interrupted();
    if (next instanceof Interrupted) throw next;
    return next;
  };
  const menu = async <Value>(question: Menu<Value>) => {
    const start = await reply(question);
    return question.items.find(({ title }) => title.startsWith(start))?.value as Value;
  };
  const asker: Asker = {
    line: reply,
    paragraphs: reply,
    search: reply,
    menu,
    pick: async () => [],
    edit: String,
    show() {},
  };
  const setting = { asker, composer, suggestions: { scopes: [], issues: [] }, preview: async () => '' };
  const [start, settled] = earlier === undefined ? [{}, []] : [readAnswers(earlier, composer), TOPICS];
  const { answers } = await conduct(start, { ...setting, settled, confirmation: 'Commit?' });
  return [asked.join(' '), writeAnswers(answers, composer)];
}

describe('an earlier message', () => {
  it.each([
    ['fix: trim', [], 'Commit?', 'fix: trim'],
    ['fix: Trim', ['trim'], 'Subject Commit?', 'fix: trim'],
    ['trim', ['fix'], 'Type Commit?', 'fix: trim'],
    ['Trim', ['+semver', 'patch'], 'Type Bump Commit?', 'Trim\n\n+semver: patch'],
    ['fix: trim\n\nWhy.', ['Edit', 'Scope', 'ui'], 'Commit? Edit Scope Commit?', 'fix(ui): trim\n\nWhy.'],
  ])('%j is asked only what is open', async (earlier, replies, asked, message) => {
    expect(await interviewed(earlier, [...replies, 'Yes'])).toEqual([asked, message]);
  });

  it.each([
    'Refs: #3\nCo-authored-by: Sam <sam@example.com>',
    '(cherry picked from commit 54a4f02)\nSigned-off-by: Sam <sam@example.com>',
    'Change-Id:I1\nAcked-by: Sam,\n  and Pat',
    'Closes: #1, #2\nAcked-by: Sam',
  ])('keeps the trailers %j last, and as they were', async (trailers) => {
    const composer = await composerUnder();
    const answers = readAnswers(`fix: trim\n\nWhy.\n\n${trailers}`, composer);
    expect(writeAnswers({ ...answers, subject: 'cut' }, composer)).toBe(`fix: cut\n\nWhy.\n\n${trailers}`);
    expect(writeAnswers({ ...answers, body: 'How.' }, composer)).toBe(`fix: trim\n\nHow.\n\n${trailers}`);
    const gap = trailers.includes('Signed-off-by') ? '\n' : '\n\n';
    expect(writeAnswers({ ...answers, breaking: 'all' }, composer)).toBe(
      `fix!: trim\n\nWhy.\n\nBREAKING CHANGE: all${gap}${trailers}`,
    );
  });

  it('loses a trailer with the issue that it names, and has none hidden by a new one', async () => {
    const composer = await composerUnder();
    const answers = readAnswers('fix: trim\n\nRefs: #3\nAcked-by: Sam', composer);
    expect(writeAnswers({ ...answers, issues: '4' }, composer)).toBe('fix: trim\n\nRefs #4\n\nAcked-by: Sam');
  });

  it('gains no footer for its "!" unless the break is edited', async () => {
    const composer = await composerUnder();
    expect(writeAnswers({ ...readAnswers('feat!: drop', composer), scope: 'ui' }, composer)).toBe('feat(ui)!: drop');
  });
});

it('goes back over the questions that were asked, and keeps what was typed', async () => {
  const replies = [
    '+semver',
    'Trim',
    new Interrupted('back', 'Why.'),
    BACK,
    'fix',
    '',
    new Interrupted('skip', 'trim'),
  ];
  expect(await interviewed(undefined, [...replies, 'Yes'])).toEqual([
    'Type Subject Body Subject Type Scope Subject Commit?',
    'fix: trim\n\nWhy.',
  ]);
});

it('still asks after a skip for what the rules need', async () => {
  const replies = [new Interrupted('skip', 'Trim'), 'minor', 'Yes'];
  expect((await interviewed(undefined, replies, { settings: { style: 'semver' } }))[0]).toBe('Subject Bump Commit?');
});

it.each([
  ['^([^:]+): (.+)$', ['🌱 feat', '🔧 fix'], '🔧 fix: trim'],
  [String.raw`^(\S+) (.+)$`, ['✨', '🐛'], '🐛 trim'],
  [String.raw`^(:\w+:) (.+)$`, [':sparkles:', ':bug:'], ':bug: trim'],
])('writes and reopens the types of the pattern %s', async (headerPattern, types, message) => {
  const parserPreset = { parserOpts: { headerPattern, headerCorrespondence: ['type', 'subject'] } };
  const setup = {
    commitlint: { parserPreset, rules: { 'type-empty': [2, 'never'], 'type-enum': [2, 'always', types] } },
  };
  const replies = [types[1] ?? '', new Interrupted('skip', 'trim'), 'Yes'];
  expect(await interviewed(undefined, replies, setup)).toEqual(['Type Subject Commit?', message]);
  const composer = await composerUnder(setup);
  const changed = { ...readAnswers(message, composer), type: types[0], breaking: 'all' };
  expect(await judgeAnswers(changed, composer)).toMatchObject({
    valid: true,
    text: expect.stringMatching(`^${types[0]}:? trim\n`),
  });
});
