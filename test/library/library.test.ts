import { expect, test } from 'vitest';
import * as library from '../../dist/index.js';
import { dueRepository, stateOf } from '../jobs/release/scene.js';
import { scratchFolder } from '../support/repository.js';

const { applyRelease, lintMessage, nextVersion, parseMessage, planRelease, TagwrightError } = library;

test('exports these, and no more', () => {
  const names = 'TagwrightError applyRelease lintMessage nextVersion parseMessage planRelease';
  expect(Object.keys(library).sort().join(' ')).toBe(names);
});

test('parses both kinds of message', () => {
  expect(parseMessage('Feat(till)!: count in cents\n\nFloats drift.\n\nRefs: #4')).toEqual({
    header: 'Feat(till)!: count in cents',
    type: 'feat',
    scope: 'till',
    subject: 'count in cents',
    body: 'Floats drift.',
    footers: [{ token: 'Refs', value: '#4' }],
    breaks: ['count in cents'],
    marker: null,
  });
  expect(parseMessage('Take cards\n\n+semver: feature')).toMatchObject({
    type: null,
    subject: 'Take cards',
    marker: 'minor',
  });
});

test("lints by the repository's rules", async () => {
  const repository = dueRepository();
  repository.write('.commitlintrc.json', JSON.stringify({ rules: { 'scope-enum': [2, 'always', ['till']] } }));
  const cwd = repository.dir;
  expect(await lintMessage('fix(till): count coins', { cwd })).toEqual({ valid: true, errors: [], warnings: [] });
  expect(await lintMessage('fix(door): oil it', { cwd })).toMatchObject({
    valid: false,
    errors: [{ name: 'scope-enum' }],
  });
});

test('gives the next version as the command does', async () => {
  const repository = dueRepository();
  const printed = JSON.parse(repository.tagwright('next', '--json', '--pre', 'rc').stdout);
  expect(await nextVersion({ cwd: repository.dir, pre: 'rc' })).toEqual({ ...printed, next: '1.1.0-rc.1' });
});

test('plans without writing, and applies once', async () => {
  const repository = dueRepository();
  const before = stateOf(repository);
  const plan = await planRelease({ cwd: repository.dir });
  expect([plan.releases[0]?.tag, stateOf(repository)]).toEqual(['v1.1.0', before]);

  expect(await applyRelease(plan)).toEqual({ commit: repository.git('rev-parse', 'v1.1.0^{}') });
  await expect(applyRelease(plan)).rejects.toMatchObject({ code: 'stale-plan' });
  await expect(applyRelease({ ...plan })).rejects.toMatchObject({ code: 'usage' });
});

test('a plan is refused once a file has changed, and an aborted one changes nothing', async () => {
  const repository = dueRepository();
  const before = stateOf(repository);
  const plan = await planRelease({ cwd: repository.dir });
  await expect(applyRelease(plan, { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'cancelled' });
  expect(stateOf(repository)).toEqual(before);
  repository.write('CHANGELOG.md', 'reworded\n');
  await expect(applyRelease(plan)).rejects.toMatchObject({ code: 'stale-plan' });
});

test('a refusal is a TagwrightError', async () => {
  await expect(nextVersion({ cwd: scratchFolder() })).rejects.toBeInstanceOf(TagwrightError);
});
