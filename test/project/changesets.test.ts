import { expect, it } from 'vitest';
import { decideVersions } from '../../src/project/facts.js';
import { openProject } from '../../src/project/open.js';
import { manifest, published, type Step, WORKSPACE_ROOT } from '../jobs/adopt/published.js';
import { call } from '../support/call.js';

const changeset = (name: string, bumps: string, summary = 'Seal it.') => ({
  [`.changeset/${name}.md`]: `---\n${bumps}\n---\n\n${summary}\n`,
});
const CHANGELOG =
  '# jar\n\n## 0.4.0\n\n### Minor Changes\n\n- 1a2b3c4: Hold jam.\n\n### Patch Changes\n\n- 2b3c4d5: Shine.\n';

function pantry(steps: readonly Step[], settings = {}) {
  const files = {
    ...WORKSPACE_ROOT,
    ...manifest('jar', '0.4.0'),
    ...manifest('lid', '1.0.0'),
    ...manifest('shelf', '1.0.0', { dependencies: { jar: '^0.4.0' } }),
    'packages/jar/CHANGELOG.md': CHANGELOG,
    '.changeset/README.md': '# Changesets',
    '.tagwrightrc.json': { changesets: true, packages: 'workspaces', dependents: 'out-of-range', ...settings },
  };
  return published([['Begin', files, 'jar@0.4.0', 'lid@1.0.0', 'shelf@1.0.0'], ...steps]);
}

async function nextTags(dir: string) {
  const decisions = await decideVersions(await openProject(dir));
  return decisions.flatMap(({ next }) => next?.tag ?? []).join(' ');
}

it.each<[string, Step[], string]>([
  ['a commit alone is no release', [['feat!: widen', { 'packages/jar/a.js': '' }]], ''],
  ['a major leaves 0.x, and dependents follow', [['Widen', changeset('a', '"jar": major')]], 'jar@1.0.0 shelf@1.0.1'],
  ['the summary does not bump', [['Seal', changeset('a', 'jar: patch\nlid: none', 'feat!: seal')]], 'jar@0.4.1'],
  [
    'one that is deleted by hand is withdrawn',
    [
      ['Seal', changeset('a', 'jar: patch')],
      ['Think again', { '.changeset/a.md': null }],
    ],
    '',
  ],
  [
    "a first release bumps the manifest's 0.0.0",
    [['Add tin', { ...manifest('tin', '0.0.0'), ...changeset('a', 'tin: patch') }]],
    'tin@0.0.1',
  ],
  ['a footer still chooses', [['Settle\n\nRelease-As: 3.0.0', { 'packages/lid/a.js': '' }]], 'lid@3.0.0'],
  [
    "Changesets' pre-release mode holds, and what it has released is no news",
    [
      ['Seal', changeset('a', 'jar: patch')],
      [
        'Version Packages',
        { '.changeset/pre.json': { mode: 'pre', tag: 'next', changesets: ['a'] } },
        'jar@0.4.1-next.0',
      ],
      ['Turn', changeset('b', 'lid: minor')],
    ],
    'lid@1.1.0-next.1',
  ],
])('%s', async (_, steps, tags) => {
  expect(await nextTags(pantry(steps).dir)).toBe(tags);
});

it("writes each summary as it is in the changelog's look, deletes the files, and --undo brings them back", async () => {
  const files = {
    ...changeset('a', 'jar: minor', 'take a [lid](https://example.com)\n\n```js\njar.close()\n```'),
    ...changeset('b', 'jar: patch'),
    ...changeset('empty', '', ''),
  };
  const repository = pantry([['Work (#7)', files]]);
  const hash = repository.git('rev-parse', '--short=7', 'HEAD');
  expect((await call(repository.dir, ['release'])).stdout).toContain('delete   .changeset/a.md');
  expect(repository.read('packages/jar/CHANGELOG.md')).toContain(
    `## 0.5.0\n\n### Minor Changes\n\n- ${hash}: take a [lid](https://example.com)\n\n  \`\`\`js\n  jar.close()\n  \`\`\`\n\n### Patch Changes\n\n- ${hash}: Seal it.\n\n## 0.4.0`,
  );
  expect(repository.git('ls-tree', '--name-only', 'HEAD:.changeset')).toBe('README.md');
  expect(await nextTags(repository.dir)).toBe('');
  expect((await call(repository.dir, ['changelog', '--to', 'jar@0.5.0'])).stdout).toContain(`- Seal it. (#7, ${hash})`);

  await call(repository.dir, ['release', '--undo']);
  expect([repository.git('log', '-1', '--format=%s'), repository.git('status', '--porcelain')]).toEqual([
    'Work (#7)',
    '',
  ]);
  expect(repository.read('.changeset/b.md')).toBe(files['.changeset/b.md']);
});

it('brings the files back when a release fails, and takes none that is not committed', async () => {
  const repository = pantry([['Seal', changeset('a', 'jar: patch')]], { release: { after: ['exit 1'] } });
  expect((await call(repository.dir, ['release'])).stderr).toContain('taken back whole');
  expect([repository.has('.changeset/a.md'), repository.git('status', '--porcelain')]).toEqual([true, '']);
  repository.write('.changeset/new.md', '---\nlid: patch\n---\n');
  expect((await call(repository.dir, ['release'])).stderr).toMatch(
    /\.changeset\/new\.md.*uncommitted|uncommitted.*\.changeset\/new\.md/is,
  );
});

it('counts consumed changesets until a stable tag stands on them', async () => {
  const repository = pantry([['Turn', changeset('a', 'jar: patch', 'Turn it.')]]);
  await call(repository.dir, ['release', '--pre', 'rc']);
  repository.commit('Seal', changeset('a', 'jar: patch'));
  await call(repository.dir, ['release', '--no-tag']);
  const commit = repository.git('rev-parse', 'HEAD');
  await call(repository.dir, ['release']);
  expect(repository.git('rev-parse', 'jar@0.4.1^{}')).toBe(commit);
  expect(repository.git('tag', '-l', '--format=%(contents)', 'jar@0.4.1')).toMatch(/Turn it.*\n.*Seal it/);
});

it('releases with --package all that a changeset ties together, and leaves the other files', async () => {
  const files = {
    ...changeset('a', 'jar: patch\nlid: patch'),
    ...changeset('b', 'tin: patch'),
    ...manifest('tin', '1.0.0'),
  };
  const { stdout } = await call(pantry([['Seal', files]]).dir, ['release', '--package', 'lid', '--dry-run', '--json']);
  expect(stdout).toMatch(/jar@0\.4\.1.*lid@1\.0\.1.*\.changeset\/a\.md/s);
  expect(stdout).not.toMatch(/tin@|b\.md/);
});

it('names a package that it does not know, a file that it cannot read, and files that --tag-only leaves', async () => {
  const repository = pantry([['Seal', { ...changeset('a', 'jam: patch'), ...changeset('b', 'lid: patch') }]]);
  const { stderr } = await call(repository.dir, ['release', '--tag-only', '--dry-run']);
  expect(stderr).toContain('.changeset/a.md bumps "jam", which is no package that is released.');
  expect(stderr).toContain('unless you delete them: .changeset/b.md');
  for (const text of ['---\njar: big\n---\n', 'jar: patch\n', '---\n@shop/jar: patch\n---\n']) {
    repository.write('.changeset/a.md', text);
    await expect(nextTags(repository.dir)).rejects.toThrow('.changeset/a.md cannot be read');
  }
});

it('counts what --tag-only has released no more, though its file stays', async () => {
  const repository = pantry([['Widen', changeset('a', 'lid: minor'), 'lid@1.1.0']]);
  expect(await nextTags(repository.dir)).toBe('');
  repository.commit('Seal', changeset('b', 'lid: patch'));
  expect(await nextTags(repository.dir)).toBe('lid@1.1.1');
  repository.tag('lid@1.1.1-rc.1');
  expect((await call(repository.dir, ['next', '--pre', 'rc'])).stdout).toBe('');
});

it('counts one that was merged before a release commit that did not know of it', async () => {
  const steps: Step[] = [
    ['Seal', changeset('a', 'lid: patch')],
    ['Version Packages', manifest('lid', '1.1.0'), 'lid@1.1.0'],
  ];
  expect(await nextTags(pantry(steps).dir)).toBe('lid@1.1.1');
});
