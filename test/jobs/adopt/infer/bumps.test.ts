import { expect, it } from 'vitest';
import { learnt, manifest, type Step, WORKSPACE_ROOT, work } from '../published.js';

/** "feat,docs 1.1.0" is a release of two commits. */
function releases(first: string, ...later: string[]): Step[] {
  return [
    ['chore: begin', {}, `v${first}`],
    ...later.flatMap((release) => {
      const [types = '', version] = release.split(' ');
      return types
        .split(',')
        .map((type, index, all): Step => [`${type}: work`, {}, ...(index + 1 === all.length ? [`v${version}`] : [])]);
    }),
  ];
}

it.each([
  [
    'a type of its own, and not the chore beside it',
    releases('1.0.0', 'chore,deps 1.0.1', 'fix 1.0.2'),
    { types: { deps: 'patch' } },
  ],
  [
    'that a feature is a patch below 1.0.0',
    releases('0.1.0', 'feat 0.1.1', 'feat! 0.2.0'),
    { belowOne: { major: 'minor', minor: 'patch' } },
  ],
  ['nothing from the days below 1.0.0', releases('0.1.0', 'feat 0.1.1', 'fix 1.0.0', 'feat 1.1.0'), undefined],
  [
    'nothing from one version that was chosen by hand',
    releases('1.0.0', 'feat 1.1.0', 'feat 1.1.1', 'fix 1.2.0'),
    undefined,
  ],
  [
    'nothing from fixes that happened to be in minors',
    releases('1.0.0', 'fix 1.1.0', 'fix 1.2.0', 'fix 1.3.0'),
    undefined,
  ],
  [
    'that any commit will do',
    releases('1.0.0', 'docs 1.0.1', 'ci 1.0.2', 'test 1.0.3', 'refactor 1.0.4'),
    { default: 'patch' },
  ],
])('learns %s', async (_, steps, bump) => {
  expect((await learnt(steps)).settings.bump).toEqual(bump);
});

it('says that an older version was not called for by its commits', async () => {
  const found = await learnt(releases('1.0.0', 'fix 1.1.0', 'fix 1.1.1', 'feat 1.2.0', 'fix 1.2.1'));
  expect(found.passed).toEqual([true, true, true]);
  expect(found.notes).toEqual([expect.stringContaining('do not explain 1 older release, such as v1.1.0.')]);
});

const lid = (version: string, jar: string, kind: string) => manifest('lid', version, { [kind]: { jar: `^${jar}` } });

it.each([
  ['out-of-range', 'dependencies', '2.0.0'],
  ['all', 'devDependencies', '2.0.1'],
])('learns that the dependents that follow are: %s', async (dependents, kind, version) => {
  const { settings } = await learnt([
    [
      'feat: begin',
      { ...WORKSPACE_ROOT, ...manifest('jar', '1.0.0'), ...lid('2.0.0', '1.0.0', kind) },
      'jar@1.0.0',
      'lid@2.0.0',
    ],
    work('fix: seal', 'jar'),
    [
      'chore: release',
      { ...manifest('jar', '1.0.1'), ...lid(version, '1.0.1', kind) },
      'jar@1.0.1',
      ...(version === '2.0.0' ? [] : [`lid@${version}`]),
    ],
  ]);
  expect(settings.dependents).toBe(dependents);
});

it('learns what a package outside the workspaces follows', async () => {
  const release = (version: string): Step => [
    'chore: release',
    {
      ...manifest('jar', version),
      ...manifest('tin', version),
      'demo/package.json': { name: 'demo', version: version.replace('1', '3'), dependencies: { jar: `^${version}` } },
    },
    `jar@${version}`,
    `tin@${version}`,
    `demo@${version.replace('1', '3')}`,
  ];
  const fixed = (version: string) => [
    work(`fix: seal ${version}`, 'jar'),
    work(`fix: seal ${version}`, 'tin'),
    release(version),
  ];
  const { settings, passed } = await learnt([
    ['feat: begin', WORKSPACE_ROOT],
    release('1.0.0'),
    ...['1.0.1', '1.0.2'].flatMap(fixed),
  ]);
  expect(settings.packages).toMatchObject({ demo: { paths: ['demo'], dependsOn: ['jar'] } });
  expect(passed).toEqual([true, true]);
});

it('goes by the newest of the first releases', async () => {
  const { settings } = await learnt([
    ['feat: begin', { ...WORKSPACE_ROOT, ...manifest('jar', '1.0.0'), ...manifest('tin', '1.0.0') }],
    ['chore: release 1.0.0', {}, 'jar@1.0.0', 'tin@1.0.0'],
    ['fix: add a lid', manifest('lid', '0.1.0')],
    ['chore: release', manifest('lid', '0.1.1'), 'lid@0.1.1'],
  ]);
  expect(settings.bump).toEqual({ fromManifest: true });
});

it("learns that a first release raises its manifest's version", async () => {
  const { settings } = await learnt([
    ['feat: begin', { ...WORKSPACE_ROOT, ...manifest('jar', '0.1.0'), ...manifest('tin', '0.4.0') }],
    ['chore: release', { ...manifest('jar', '0.2.0'), ...manifest('tin', '0.5.0') }, 'jar@0.2.0', 'tin@0.5.0'],
  ]);
  expect(settings.bump).toEqual({ fromManifest: true });
});
