import { expect, it } from 'vitest';
import { fixes, learnt, manifest, type Step, THREE } from '../published.js';

const CONFIG = '.changeset/config.json';

it('carries over the packages, groups and dependents, and names the rest', async () => {
  const config = {
    ignore: ['old-*'],
    fixed: [['jar', 'lid', 'site']],
    linked: [['old-tin', 'glass']],
    bumpVersionsWithWorkspaceProtocolOnly: true,
  };
  const { settings, notes } = await learnt([
    [
      'chore: begin',
      {
        [CONFIG]: config,
        'package.json': { workspaces: ['packages/*'], devDependencies: { '@changesets/cli': '^2.27.0' } },
        ...manifest('jar', '1.0.0'),
        ...manifest('lid', '1.0.0', { peerDependencies: { jar: '^1.0.0' } }),
        ...manifest('glass', '1.0.0'),
        ...manifest('old-tin', '1.0.0'),
        ...manifest('site', '1.0.0', { private: true }),
      },
    ],
  ]);
  expect(settings).toEqual({
    changesets: true,
    packages: { 'old-tin': false, site: { tag: false } },
    dependents: 'out-of-range',
    groups: [{ packages: ['jar', 'lid', 'site'], versioning: 'fixed' }],
    bump: { peers: 'major' },
  });
  expect(notes.map((note) => note.split(':')[0])).toEqual([
    'onlyUpdatePeerDependentsWhenOutOfRange',
    'bumpVersionsWithWorkspaceProtocolOnly',
  ]);
});

it('proves the releases that consumed changesets', async () => {
  const release = (version: string, bump: string): Step[] => [
    ['chore: work', { '.changeset/a.md': `---\nkettle: ${bump}\n---\nBoil.` }],
    ['Version Packages', { '.changeset/a.md': null, 'package.json': { name: 'kettle', version } }, `v${version}`],
  ];
  const begin: Step = [
    'chore: begin',
    { [CONFIG]: {}, 'package.json': { name: 'kettle', version: '0.1.0' } },
    'v0.1.0',
  ];
  const { settings, passed } = await learnt([begin, ...release('0.2.0', 'minor'), ...release('1.0.0', 'major')]);
  expect([settings.changesets, settings.bump, passed]).toEqual([true, undefined, [true, true]]);
});

it('only names the settings of a project that has gone on to release without changesets', async () => {
  const { settings, notes } = await learnt([
    ['chore: begin', { [CONFIG]: {}, '.changeset/a.md': '---\nkettle: major\n---\n' }],
    ...fixes(THREE, (version) => ({ 'package.json': { version } })),
  ]);
  expect(settings).toEqual({});
  expect(notes.join('\n')).toMatch(/your last releases were made without it.*1 pending changeset/s);
});
