import fc from 'fast-check';
import { expect, it } from 'vitest';
import { commitBump } from '../../../src/core/message/bump.js';
import { cleanMessage } from '../../../src/core/message/clean.js';
import { composeMessage, decomposeMessage } from '../../../src/core/message/compose.js';
import { parseMessage } from '../../../src/core/message/parse.js';
import { BUMPS } from '../../../src/core/settings/spelling.js';
import { type Asker, Interrupted } from '../../../src/io/prompt/asker.js';
import type { TextQuestion } from '../../../src/io/prompt/text-field.js';
import { createComposer } from '../../../src/jobs/commit/composer.js';
import { conduct } from '../../../src/jobs/commit/interview.js';
import { checkMessage } from '../../../src/jobs/lint/check.js';
import { loadRules } from '../../../src/jobs/lint/rules.js';
import { decideVersions } from '../../../src/project/facts.js';
import { openProject } from '../../../src/project/open.js';
import { releasedRepository } from '../../support/repository.js';

const RUNS = 100;
const PLAIN = ['add', 'the', 'search', 'of', 'labels', 'größe', '日本語', '🎉', 'understandably'];
const LOADED = [
  ...['BREAKING CHANGE:', 'BREAKING-CHANGE:', 'breaking change:', 'BREAKING', 'CHANGE:', 'feat!:', 'fix:', 'Note:'],
  ...['+semver: major', '+semver: none', '+semver:', 'semver: minor', 'patch', '`', '```', '`+semver: major`'],
  ...['#12', 'Closes', '-', '(', ')', '!', '.', 'Revert "a"', "Merge branch 'a'", 'fixup!', 'x'.repeat(70)],
];

const word = fc.oneof({ arbitrary: fc.constantFrom(...PLAIN), weight: 6 }, fc.constantFrom(...LOADED));
const line = (maxLength: number) => fc.array(word, { maxLength, size: 'max' }).map((words) => words.join(' '));
const tries = (text: fc.Arbitrary<string>) => fc.array(text, { minLength: 3, maxLength: 3 });
const user = fc.record({
  picks: fc.array(fc.nat(), { minLength: 12, maxLength: 12 }),
  Scope: tries(fc.oneof(fc.constantFrom('', 'api', 'PROJ-7', 'api,ui'), line(2))),
  Subject: tries(line(12)),
  Body: tries(fc.array(line(25), { maxLength: 4 }).map((lines) => lines.join('\n'))),
  'What breaks': tries(line(30)),
  Issues: tries(fc.oneof(fc.constantFrom('', '12', 'closes 3, 4', 'PROJ-7 fixes a/b#2'), line(2))),
});

/** Types each of its texts until one passes, picks from the lists, and confirms where it may. Notes what it chose. */
function askerFor({ picks, ...texts }: { picks: number[] }, chosen: Map<string, unknown>): Asker {
  const remaining = [...picks];
  const pick = <Item>(items: readonly Item[]) => items[(remaining.pop() ?? 0) % items.length] as Item;
  const firstPassing = async ({ label, check }: TextQuestion, answers: string[]) => {
    for (const answer of answers) {
      const refusal = await check(answer);
      const accepted = refusal ? refusal.repair : answer;
      if (accepted === undefined) continue;
      chosen.set(label, accepted);
      return accepted;
    }
    throw new Interrupted();
  };
  const typed = (question: TextQuestion) =>
    firstPassing(question, (texts as Record<string, string[]>)[question.label] ?? []);
  return {
    line: typed,
    paragraphs: typed,
    search: (question) =>
      question.label === 'Type' ? firstPassing(question, [pick(question.choices).value]) : typed(question),
    async menu({ label, items }) {
      if (label === 'What now?') throw new Interrupted();
      const { value } = label === 'Commit?' ? (items[0] as (typeof items)[0]) : pick(items);
      chosen.set(label, value);
      return value;
    },
    pick: async () => [],
    edit: (text) => text,
    show() {},
  };
}

function chosenBump(chosen: Map<string, unknown>) {
  const byType = { feat: 'minor', fix: 'patch', perf: 'patch', revert: 'patch' }[String(chosen.get('Type'))];
  return chosen.get('Breaking change?') ? 'major' : (chosen.get('Bump') ?? byType);
}

/** Reopening may move a footer, but it drops and adds nothing. */
const letters = (text: string) => [...text.replace(/\s/g, '')].sort().join('');

const TIGHT = {
  'header-max-length': [2, 'always', 60],
  'body-max-line-length': [2, 'always', 80],
  'footer-max-line-length': [2, 'always', 50],
  'scope-enum': [2, 'always', ['api', 'ui']],
  'subject-exclamation-mark': [2, 'never'],
};

it.each([
  ['either', {}],
  ['conventional', {}],
  ['semver', {}],
  ['any', {}],
  ['either', TIGHT],
])('composes only what the hook accepts and a release reads as chosen, in style %s (%#)', async (style, own) => {
  const repository = releasedRepository('v1.0.0');
  repository.configure({ style, prompt: { emoji: own === TIGHT } });
  repository.write('.commitlintrc.json', JSON.stringify({ extends: ['@commitlint/config-conventional'], rules: own }));
  const project = await openProject(repository.dir);
  const rules = await loadRules(project);
  const composer = createComposer(rules, project.config.prompt);
  const setting = {
    composer,
    suggestions: { scopes: [], issues: [] },
    settled: [],
    confirmation: 'Commit?',
    preview: async () => '',
  };
  const lastOfEach = new Map<unknown, string>();

  const property = fc.asyncProperty(user, async (script) => {
    const chosen = new Map<string, unknown>();
    const { answers, confirmed } = await conduct({}, { ...setting, asker: askerFor(script, chosen) });
    fc.pre(confirmed);
    const message = composeMessage(answers, composer.format);
    expect(cleanMessage(message, { cleanup: 'whitespace' }).message).toBe(message);
    expect((await checkMessage(message, rules)).valid).toBe(true);
    expect(letters(composeMessage(decomposeMessage(message), composer.format))).toBe(letters(message));
    // With no type and no level nothing was chosen, and a subject such as "fix: it" speaks for itself.
    const bump = chosenBump(chosen) ?? (answers.type && 'none');
    if (!bump) return;
    expect(commitBump(parseMessage(message), rules.bump).bump).toBe(bump);
    lastOfEach.set(bump, message);
  });
  await fc.assert(property, { seed: 4, numRuns: RUNS, maxSkipsPerRun: 3 });

  // One message of each bump also goes the whole way, through Git to a release.
  for (const bump of BUMPS) repository.commit(lastOfEach.get(bump) ?? '');
  const [decision] = await decideVersions(project);
  expect(decision?.changes.map(({ bump }) => bump)).toEqual(BUMPS.toReversed());
});
