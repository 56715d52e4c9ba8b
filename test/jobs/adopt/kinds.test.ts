import { expect, it } from 'vitest';
import { learnt, manifest, type Step, WORKSPACE_ROOT, work } from './published.js';

/** A release of the packages in `versions`. Those in `untagged` are private. */
function release(versions: Record<string, string>, untagged: string[] = []): Step {
  const entries = Object.entries(versions);
  const files = entries.map(([name, version]) =>
    manifest(name, version, untagged.includes(name) ? { private: true } : {}),
  );
  const tags = entries.filter(([name]) => !untagged.includes(name)).map(([name, version]) => `${name}@${version}`);
  return ['chore(release): publish', Object.assign({}, ...files), ...tags];
}

const begin: Step = ['chore: begin', WORKSPACE_ROOT];

it('learns that a private package gets versions and no tags', async () => {
  const round = (patch: number): Step[] => [
    work(`fix: seal ${patch}`, 'jar'),
    work(`fix: turn ${patch}`, 'lid'),
    work(`fix: align ${patch}`, 'site'),
    release({ jar: `1.0.${patch}`, lid: `2.0.${patch}`, site: `0.3.${patch}` }, ['site']),
  ];
  const { settings, passed } = await learnt([begin, ...[0, 1, 2].flatMap(round)]);
  expect([settings.packages, passed]).toEqual([{ site: { tag: false } }, [true, true]]);
});

it('leaves out a package that was archived without its manifest', async () => {
  const { settings } = await learnt([
    begin,
    release({ jar: '1.0.0', lid: '2.0.0', tin: '0.3.0' }),
    work('fix: seal', 'jar'),
    work('fix: press', 'tin'),
    release({ jar: '1.0.1', tin: '0.3.1' }),
    ['feat!: retire tin', { 'packages/tin': null, 'archive/tin/README.md': 'Gone.' }],
  ]);
  expect(settings.packages).toBe('workspaces');
});

it("leaves out a private package whose tags ended long ago, also under another tool's settings", async () => {
  const { settings } = await learnt([
    ['chore: begin', { ...WORKSPACE_ROOT, 'lerna.json': { version: 'independent' } }],
    release({ jar: '1.0.0', lid: '2.0.0', tin: '0.3.0' }),
    ['chore: hide tin', manifest('tin', '0.3.0', { private: true })],
    ...Array.from({ length: 10 }, (_, at) => [
      work(`fix: seal ${at}`, 'jar'),
      release({ jar: `1.0.${at + 1}` }),
    ]).flat(),
  ]);
  expect(settings.packages).toEqual({ tin: false });
});

it.each([
  [
    'fixed',
    [
      { jar: '1.0.1', lid: '1.0.1' },
      { jar: '1.0.2', lid: '1.0.2' },
    ],
    [{ jar: '1.0.3', lid: '1.0.3' }],
  ],
  ['linked', [{ jar: '1.0.1' }, { jar: '1.0.2' }], [{ jar: '1.0.3', lid: '1.0.3' }]],
])('learns a %s group beside a package with its own version', async (versioning, earlier, later) => {
  const { settings, passed } = await learnt([
    begin,
    release({ jar: '1.0.0', lid: '1.0.0', tin: '5.0.0' }),
    ...earlier.flatMap((versions) => [work(`fix: seal ${versions.jar}`, 'jar'), release(versions)]),
    work('fix: press', 'tin'),
    release({ tin: '5.0.1' }),
    work('fix: seal', 'jar'),
    work('fix: turn', 'lid'),
    ...later.map((versions) => release(versions)),
  ]);
  expect([settings.groups, passed]).toEqual([[{ packages: ['jar', 'lid'], versioning }], [true, true, true]]);
});
