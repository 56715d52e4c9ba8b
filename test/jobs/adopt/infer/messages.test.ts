import { expect, it } from 'vitest';
import { parseMessage } from '../../../../src/core/message/parse.js';
import { inferTypes } from '../../../../src/jobs/adopt/infer/types.js';
import { call } from '../../../support/call.js';
import { learnt, published, type Step } from '../published.js';

const releasedAs = (...headers: string[]): Step[] => [
  ['feat: begin', {}, 'v1.0.0'],
  ...headers.flatMap((header, index): Step[] => ['fix: seal', [header, {}, `v1.0.${index + 1}`]]),
];

it.each([
  [['build: ship v1.0.1 (#7)', 'build: ship v1.0.2 (#9)'], 'build: ship v{version}'],
  [['chore: 1.0.0 → 1.0.1 [skip ci]'], 'chore: {previous} → {version} [skip ci]'],
  [['chore: 1.0.1, at last', 'chore: oops, 1.0.2', 'chore: cut 1.0.3'], undefined],
  [['chore: 1.0.1 of 2020-09-15'], undefined],
])('takes the wording of %j', async (headers, message) => {
  expect((await learnt(releasedAs(...headers))).settings.release?.message).toBe(message);
});

it("takes a type that is used twice for the team's own, unless it is a slip", () => {
  const types = [...Array(9).fill('feat'), 'feet', 'feet', 'deps', 'deps', 'once', 'wip', 'wip'];
  expect(
    inferTypes(
      types.map((type) => parseMessage(`${type}: a`)),
      ['feat'],
    ),
  ).toEqual(['deps']);
});

const times = (message: string) => Array<string>(6).fill(message);

it("allows the team's types and its style, also under GitVersion", async () => {
  expect((await learnt(times('ui: round the corners'))).settings).toEqual({ bump: { types: { ui: 'none' } } });
  const found = await learnt([
    ['Begin', { 'GitVersion.yml': 'tag-prefix: app-\n' }, 'app-1.0.0'],
    ...times('Polish the lid'),
  ]);
  expect(found.settings).toEqual({ style: 'any' });
});

it('says which commits will now be refused, where no setting of its own allows them', async () => {
  const { settings, notes } = await learnt(times('fix: Polish the lid'));
  expect(settings).toEqual({});
  expect(notes).toEqual([expect.stringMatching(/6 of your last 6 .* refused.*"subject-case": \[0\]/)]);
});

it('does not run rules that are a script', async () => {
  const { settings, notes } = await learnt([
    ['Begin', { 'commitlint.config.js': 'throw 1' }],
    ...times('Polish the lid'),
  ]);
  expect(settings).toEqual({});
  expect(notes).toEqual([expect.stringMatching(/have no type.*commitlint\.config\.js/)]);
});

it('spares release commits in a wording that the rules would refuse, so that the release goes through', async () => {
  const repository = published([
    ['chore: begin', { 'package.json': { version: '1.0.2' } }],
    ...releasedAs('Ship 1.0.1', 'Ship 1.0.2'),
    'fix: trim',
  ]);
  const { settings } = await learnt(repository);
  expect(settings).toEqual({ release: { message: 'Ship {version}' }, lint: { exempt: { releases: true } } });
  repository.configure(settings);
  expect((await call(repository.dir, ['lint'], { input: 'Ship it' })).status).toBe(1);
  expect((await call(repository.dir, ['lint'], { input: 'Ship 1.0.3' })).status).toBe(0);

  repository.write('.commitlintrc.json', '{"extends": ["not-installed"]}');
  await call(repository.dir, ['release']);
  expect(repository.git('log', '-1', '--format=%s', 'v1.0.3')).toBe('Ship 1.0.3');
});
