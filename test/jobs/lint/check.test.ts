import { describe, expect, it } from 'vitest';
import { broken, CONVENTIONAL, rulesUnder } from '../../support/rules.js';

const withRules = (rules: object) => ({ commitlint: { ...CONVENTIONAL, rules } });

describe('styles', () => {
  const styles = ['either', 'conventional', 'semver', 'any'];

  it.each([
    ['feat: add tabs', [[], [], ['semver-marker'], []]],
    ['feat: add tabs +semver: minor', [[], [], [], []]],
    ['Add tabs. +semver: minor', [[], ['type-empty'], [], []]],
    ['Add tabs', [['type-empty'], ['type-empty'], ['semver-marker'], []]],
    [
      'Add tabs +semver: minr',
      [['semver-marker'], ['type-empty', 'semver-marker'], ['semver-marker'], ['semver-marker']],
    ],
    ['feat:add +semver: minor', styles.map(() => ['header-format'])],
    ['faet: add +semver: minor', styles.map(() => ['type-enum'])],
  ])('judge %j', async (message, expected) => {
    expect(await Promise.all(styles.map((style) => broken(message, { settings: { style } })))).toEqual(expected);
  });

  it('take a match of bump.patterns for a marker, even one that looks like a slip', async () => {
    const settings = { bump: { patterns: { minor: ['#minor', '\\+semver: new'] } } };
    expect(await broken('Add tabs #minor', { settings })).toEqual([]);
    expect(await broken('Add tabs +semver: new', { settings })).toEqual([]);
  });

  it('hold a free-form header to the general rules, except under any with no rules of its own', async () => {
    const long = `Add ${'tabs '.repeat(20)}+semver: minor`;
    expect(await broken(long)).toEqual(['header-max-length']);
    expect(await broken(long, { settings: { style: 'any' } })).toEqual([]);
    expect(await broken(long, { settings: { style: 'any' }, commitlint: CONVENTIONAL })).toEqual(['header-max-length']);
    expect(await broken('Add tabs +semver: minor', withRules({ 'scope-empty': [2, 'never'] }))).toEqual([]);
  });

  it('leave it to the commitlint rules whether a type is needed, until one is set', async () => {
    const commitlint = { rules: { 'header-max-length': [2, 'always', 50] } };
    expect(await broken('Add tabs', { commitlint })).toEqual([]);
    expect(await broken('Add tabs', { commitlint, settings: { style: 'either' } })).toEqual(['type-empty']);
    expect(await broken('Add tabs', { commitlint: { rules: { 'type-empty': [1, 'never'] } } })).toEqual([
      'type-empty?',
    ]);
  });
});

describe('the usual rules', () => {
  it.each([
    ['✨ feat(PROJ-123)!: add tabs', []],
    [`fix: ${'😀'.repeat(95)}`, []],
    [`fix: ${'😀'.repeat(96)}`, ['header-max-length']],
    ['fix: a\n\nIt was\nreported in #12.', []],
    ['fix: a\n\nBody.\nBREAKING CHANGE: b', ['footer-leading-blank?']],
    ['fix: Trim', ['subject-case']],
    ['fix: `Foo` Is Gone', []],
    ['fix( ): a', ['header-format']],
    ['fix:', ['subject-empty']],
    ['fix!: a +semver: major\n\n+semver: breaking', []],
    ['fix: a +semver: minor\n\nBREAKING CHANGE: b', ['semver-conflict']],
    ['Trim +semver: fix +semver: feature', ['semver-conflict']],
    ['x'.repeat(1024 * 1024 + 1), ['message-too-large']],
  ])('judge message %#', async (message, expected) => {
    expect(await broken(message)).toEqual(expected);
  });

  it('allow a type that bump.types names', async () => {
    expect(await broken('deps: update', { settings: { bump: { types: { deps: 'patch' } } } })).toEqual([]);
  });
});

describe('a configuration', () => {
  it.each([
    ['fix(@shop/core): a', []],
    ['fix(lexer): treat next(): as a call', []],
    ['fix(lexer,ui): a', []],
    ['fix(core): a', ['scope-enum']],
  ])('with scope-enum judges %j', async (message, expected) => {
    expect(await broken(message, withRules({ 'scope-enum': [2, 'always', ['@shop/core', 'lexer', 'ui']] }))).toEqual(
      expected,
    );
  });

  it('takes a scope with its accent composed or not', async () => {
    const [composed, split] = ['caf\u00e9', 'cafe\u0301'];
    expect(await broken(`fix(${composed}): a`, withRules({ 'scope-enum': [2, 'always', [split]] }))).toEqual([]);
    expect(await broken(`fix(${split}): a`, withRules({ 'scope-enum': [2, 'always', [composed]] }))).toEqual([]);
  });

  it("sets the level of tagwright's own rules", async () => {
    const message = 'fix: a +semver: big\n\nBreaking change: b';
    const rules = { 'semver-marker': [0], 'breaking-footer': [1, 'always'] };
    expect(await broken(message, withRules(rules))).toEqual(['breaking-footer?']);
    expect(await broken('fix:a', withRules({ 'header-format': [0] }))).toEqual(['type-empty']);
  });

  it('can switch the exemptions off, and add its own', async () => {
    const commitlint = { ...CONVENTIONAL, defaultIgnores: false, ignores: [(text) => text.startsWith('WIP')] };
    expect(await broken("Merge branch 'a'", { commitlint })).toEqual(['type-empty']);
    expect(await broken('WIP anything', { commitlint })).toEqual([]);
  });

  it("gives a team's own header pattern the last word", async () => {
    const parserOpts = { headerPattern: /^\[(\w+)\] (.+)$/, headerCorrespondence: ['type', 'subject'] };
    const commitlint = { ...CONVENTIONAL, parserPreset: { parserOpts } };
    expect(await broken('[fix] trim', { commitlint })).toEqual([]);
    expect(await broken('[fax] trim', { commitlint })).toEqual(['type-enum']);
    expect(await broken('fix:trim', { commitlint })).toEqual(['type-empty']);
  });

  it('is summed up for the prompt', async () => {
    const prompt = { questions: { type: { enum: { infra: { description: 'Servers' } } } } };
    const rules = {
      'type-enum': [2, 'always', ['fix', 'infra']],
      'scope-enum': [2, 'always', { scopes: ['ui'] }],
      'scope-empty': [2, 'never'],
      'header-max-length': [0, 'always', 72],
    };
    expect(await rulesUnder({ commitlint: { ...CONVENTIONAL, prompt, rules } })).toMatchObject({
      types: [
        { name: 'fix', description: 'A bug fix' },
        { name: 'infra', description: 'Servers' },
      ],
      scopes: ['ui'],
      scope: 'required',
      maxLength: { header: Number.POSITIVE_INFINITY, bodyLine: 100 },
    });
  });
});
