import { describe, expect, it } from 'vitest';
import { parseMessage } from '../../../src/core/message/parse.js';
import { broken, CONVENTIONAL } from '../../support/rules.js';

const DECLARED = 'BREAKING CHANGE: theirs\n+semver: major';

describe('quoted text', () => {
  it.each([
    `<details>\n<summary>Notes</summary>\n<details>\n</details>\n\n${DECLARED}\n</details>`,
    `\`\`\`text\n${DECLARED}\n\`\`\``,
    `~~~\n\`\`\`\n${DECLARED}\n~~~`,
    '> BREAKING CHANGE: theirs\n> +semver: major',
  ])('declares nothing in %j', async (quoted) => {
    expect(parseMessage(`chore: update\n\n${quoted}`)).toMatchObject({ breaks: [], markers: [] });
    expect(parseMessage(`chore: update\n\n${quoted}\n\nBREAKING CHANGE: ours`).breaks).toEqual(['ours']);
    expect(await broken(`chore: update\n\n${quoted.replace('CHANGE', 'CHANGES')}`)).toEqual([]);
  });

  it.each(['<details>', '```', 'Escape <details> now.'])('is not opened by a lone %j', (line) => {
    expect(parseMessage(`fix: a\n\n${line}\n\nBREAKING CHANGE: ours`).breaks).toEqual(['ours']);
  });
});

describe("a break's text", () => {
  const TEXT = 'use this:\n\n```yaml\ntimeout: 30\n---\n```\n\nMigration: run it twice.\n\n* then rest';

  it.each([
    '',
    '\n\nSigned-off-by: A <a@example.com>',
    '\nCloses #12',
    '\n\n---------\n\nmore',
    '\n\n* fix: the next commit\n\nIts body.',
    `\n\ncommit ${'a'.repeat(40)}\nAuthor: A`,
  ])('keeps its code and paragraphs, and ends before %j', (rest) => {
    expect(parseMessage(`feat: a\n\nBREAKING CHANGE: ${TEXT}${rest}`).breaks).toEqual([TEXT]);
  });

  it('ends before any commit of a squash', () => {
    expect(parseMessage('feat: a (#1)\n\n* one\n\nBREAKING CHANGE: b\n\n* two').breaks).toEqual(['b']);
  });
});

describe('lint', () => {
  it.each([
    'Automatic merge from release/7.1 -> main',
    'Auto-merged main into topic on deployment',
    'Merge "Trim names" into main',
    'Merge changes I12ab34cd,I56ef78ab',
    'Merge changes from topic "carts" into main',
    "Squashed 'lib/' changes from 1a2b3c4..5d6e7f8",
    `Merge commit '${'a'.repeat(40)}' as 'lib'`,
    `Add 'lib/' from commit '${'a'.repeat(40)}'`,
    `fix: ${'a'.repeat(95)} (#1234)`,
  ])('passes %j', async (message) => {
    expect(await broken(message)).toEqual([]);
  });

  it.each([
    ['Automatic merge of the two readers', ['type-empty']],
    [`fix: ${'a'.repeat(96)} (#1234)`, ['header-max-length']],
    ['chore: choose\n\nRelease-As: 2.0', ['release-as']],
    ['新增: 标签页', ['type-enum']],
  ])('refuses %j', async (message, rules) => {
    expect(await broken(message)).toEqual(rules);
  });

  it('takes a type in any script', async () => {
    const settings = { bump: { types: { 新增: 'minor', исправление: 'patch' } } };
    expect(await broken('新增(界面): 标签页', { settings })).toEqual([]);
    expect(await broken('исправление: пробелы', { settings })).toEqual([]);
    expect(await broken('新增：标签页', { settings })).toEqual(['header-format']);
  });

  it("has commitlint 21's rule, and the usual rules for a file that only sets up a prompt", async () => {
    const commitlint = { ...CONVENTIONAL, rules: { 'header-breaking-change': [2, 'never'] } };
    expect(await broken('BREAKING CHANGE: drop it', { commitlint })).toContain('header-breaking-change');
    expect(await broken('fix: trim', { commitlint })).toEqual([]);
    expect(await broken('faet: add', { commitlint: { prompt: { useEmoji: true } } })).toEqual(['type-enum']);
  });
});
