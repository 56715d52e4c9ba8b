import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { insertSection, newChangelog } from '../../../src/core/changelog/insert.js';
import type { NotesSubject } from '../../../src/core/notes/release-notes.js';
import type { UserConfig } from '../../../src/core/settings/config.js';
import { hashOf, notesOf } from '../notes/written.js';

const SITE = 'https://github.com/acme/kettle';
const COMMITS = ['feat(lid): add a latch (#12)', 'fix: stop dripping\n\nCloses #7'];
const BREAK = 'feat(lid)!: drop the hinge\n\nBREAKING CHANGE: lids come off';
const PATCH = { version: '1.0.2', tag: 'v1.0.2', previousTag: 'v1.0.1' };

interface Options {
  readonly commits?: string[];
  readonly settings?: UserConfig;
  readonly about?: Partial<NotesSubject>;
  readonly path?: string;
}

/** The file after the release. In both, `@@` is the repository's address and `<1>` the first commit's whole hash. */
function released(file: string, { commits = COMMITS, settings, about, path }: Options = {}) {
  const whole = file.replaceAll('@@', SITE).replace(/<(\w)>/g, (_, digit) => hashOf(Number.parseInt(digit, 16)));
  const after = insertSection(whole, notesOf(commits, { remote: SITE, ...settings }, about), path);
  return after.replaceAll(SITE, '@@').replace(/(\w)\1{39}/g, '<$1>');
}

/** What a file that starts with its newest section gains. */
function gained(file: string, options?: Options) {
  const after = released(file, options);
  expect(after.endsWith(file)).toBe(true);
  return after.slice(0, -file.length);
}

it('takes the look from the last release, where an older section has stayed above it', () => {
  const file = '## [0.9.0] - 2023-01-01\n\n- stale\n\n## v1.0.1\n\n* pour\n\n## v1.0.0\n\n* boil\n';
  expect(gained(file, { commits: ['fix: seal'], about: PATCH })).toBe('## v1.0.2\n\n* seal\n\n');
});

it('writes a release whose version the file also has from a former life, and only once', () => {
  const file = ['1.0.1', '1.0.0', '1.0.3', '1.0.2', '0.9.0'].map((version) => `## v${version}\n\n* pour\n`).join('\n');
  const options = { commits: ['fix: seal'], about: PATCH };
  expect(gained(file, options)).toBe('## v1.0.2\n\n* seal\n\n');
  expect(released(released(file, options), options)).toBe(released(file, options));
});

const CONVENTIONAL = `## [1.0.1](@@/compare/v1.0.0...v1.0.1) (2024-02-02)


### Bug Fixes

* **spout:** pour straight ([#5](@@/issues/5)) ([aaaaaaa](@@/commit/<a>)), closes [#3](@@/issues/3)



# [1.0.0](@@/compare/v0.9.0...v1.0.0) (2024-01-01)


### Bug Fixes

* boil ([bbbbbbb](@@/commit/<b>))


### Features

* whistle ([ccccccc](@@/commit/<c>))
`;

describe('a file that a tool wrote', () => {
  it('keeps the level by bump, the order of groups, the links and the empty lines', () => {
    expect(
      gained(CONVENTIONAL, { about: { previousTag: 'v1.0.1' } }),
    ).toBe(`# [1.1.0](@@/compare/v1.0.1...v1.1.0) (2024-03-05)


### Bug Fixes

* stop dripping ([2222222](@@/commit/<2>)), closes [#7](@@/issues/7)


### Features

* **lid:** add a latch ([#12](@@/issues/12)) ([1111111](@@/commit/<1>))



`);
    expect(gained(CONVENTIONAL, { about: PATCH })).toMatch(/^## \[1\.0\.2\]/);
  });

  it('gives a first break the group that such files have, and lists its commit too', () => {
    expect(gained(CONVENTIONAL, { commits: [BREAK] })).toContain(
      '### Features\n\n* **lid:** drop the hinge ([1111111](@@/commit/<1>))\n\n\n### BREAKING CHANGES\n\n* **lid:** lids come off\n',
    );
  });

  it('lets changelog.types name and hide groups', () => {
    const section = gained(CONVENTIONAL, { settings: { changelog: { types: { feat: 'New', fix: false } } } });
    expect(section.match(/^###.*/gm)).toEqual(['### New']);
  });

  it('keeps standing lines, capitals, chores and thanks, and names a commit only where there is no pull request', () => {
    const section = (version: string, previous: string) => `## v${version}

[compare changes](@@/compare/v${previous}...v${version})

### 🩹 Fixes

- Pour straight ([#5](@@/pull/5))

### 🏡 Chore

- Tidy up ([aaaaaaa](@@/commit/aaaaaaa))

### ❤️ Contributors

- Test Author ([@test](https://github.com/test))

`;
    const commits = [...COMMITS, 'chore: sweep', 'chore(deps): update steam', 'ci: cache'];
    expect(gained(section('1.0.0', '0.9.0') + section('0.9.0', '0.8.0'), { commits })).toBe(`## v1.1.0

[compare changes](@@/compare/v1.0.0...v1.1.0)

### 🚀 Enhancements

- **lid:** Add a latch ([#12](@@/pull/12))

### 🩹 Fixes

- Stop dripping ([2222222](@@/commit/2222222))

### 🏡 Chore

- Sweep ([3333333](@@/commit/3333333))

### ❤️ Contributors

- Test Author ([@test](https://github.com/test))

`);
  });

  it.each([
    ['- **spout**: pour (#5)', '- **lid**: add a latch (#12)'],
    ['* pour (#5) by Pat Potter', '* **lid:** add a latch (#12) by Test Author'],
    [
      '- *(spout)* Pour - ([aaaaaaa](@@/commit/<a>))',
      '- *(lid)* Add a latch ([#12](@@/issues/12)) - ([1111111](@@/commit/<1>))',
    ],
    ['- aaaaaaa: [spout] pour', '- 1111111: [lid] add a latch (#12)'],
    [
      '- [#5](@@/pull/5) [`aaaaaaa`](@@/commit/<a>) Thanks [@pat](https://github.com/pat)! - Pour',
      '- [#12](@@/pull/12) [`1111111`](@@/commit/<1>) Thanks Test Author! - **lid:** Add a latch',
    ],
    [
      '- [#5](@@/pull/5) [`aaaaaaa`](@@/commit/<a>) Thanks Pat Potter! - Pour',
      '- [#12](@@/pull/12) [`1111111`](@@/commit/<1>) Thanks Test Author! - **lid:** Add a latch',
    ],
    ['  * feat(spout): pour by @pat in @@/pull/5', '  * feat(lid): add a latch by Test Author in @@/pull/12'],
    ['- **FIX**(spout): pour (#5).', '- **FEAT**(lid): add a latch (#12).'],
    [
      '* [#5](@@/pull/5) Pour ([@pat](https://github.com/pat))',
      '* [#12](@@/pull/12) **lid:** Add a latch (Test Author)',
    ],
    ['- Pour. {pr}`5`', '- **lid:** Add a latch. {pr}`12`'],
  ])('words an entry like %j', (entry, expected) => {
    expect(gained(`## 1.0.0\n\n${entry}\n`, { commits: COMMITS.slice(0, 1) })).toBe(`## 1.1.0\n\n${expected}\n\n`);
  });

  it('goes on in its own look as if there were no file', () => {
    const { section } = notesOf([...COMMITS, BREAK], { remote: SITE });
    const earlier = notesOf(COMMITS, { remote: SITE }, { version: '1.0.0', tag: 'v1.0.0', previousTag: undefined });
    const after = insertSection(`${earlier.section}\n`, notesOf([...COMMITS, BREAK], { remote: SITE }));
    expect(after).toBe(`${section}\n\n${earlier.section}\n`);
  });
});

describe('headings', () => {
  it.each([
    ['## Version 1.0.0 - January 2nd, 2024', '## Version 1.1.0 - March 5th, 2024'],
    ['## 1.0.0 (02 Jan 2024)', '## 1.1.0 (05 Mar 2024)'],
    ['## 1.0.0 (25/01/2024)', '## 1.1.0 (05/03/2024)'],
    ['## 1.0.0 (01/25/2024)', '## 1.1.0 (03/05/2024)'],
    ['## 1.0.0 - Monday, 1 January 2024', '## 1.1.0 - Tuesday, 5 March 2024'],
    ['## 1.0.0 - Released Jan 1, 2024', '## 1.1.0 - Released Mar 5, 2024'],
    ['## 1.0.0 - Mon Jan 1, 2024', '## 1.1.0 - Tue Mar 5, 2024'],
    ['## 1.0.0 (2024-01-01 10:11 UTC)', '## 1.1.0 (2024-03-05)'],
    ['## 2024-01-01, v1.0.0', '## 2024-03-05, v1.1.0'],
    ['## 1.0.0 "Otter" (2024-01-01) [YANKED]', '## 1.1.0 (2024-03-05)'],
    ['## kettle@1.0.0', '## kettle@1.1.0'],
    ['## [v1.0.0](@@/releases/tag/v1.0.0)', '## [v1.1.0](@@/releases/tag/v1.1.0)'],
    ['<a name="1.0.0"></a>\n# 1.0.0', '<a name="1.1.0"></a>\n# 1.1.0'],
    ['1.0.0 / 2024-01-01\n==================', '1.1.0 / 2024-03-05\n=================='],
    ['## 2024-01-01', '## 2024-03-05 - 1.1.0'],
    ['**v1.0.0**', '**v1.1.0**'],
  ])('follow %j', (heading, expected) => {
    expect(gained(`${heading}\n\n- Boil\n`).split('\n\n')[0]).toBe(expected);
  });

  it.each([
    ['## 1.0.1 [YANKED]', '## 1.0.0 [YANKED]'],
    ['## 1.0.1 (LTS)', '## 1.0.0 (LTS)', '## 0.9.0', '## 0.8.0'],
  ])('do not repeat the remark that %j shares with %j', (...headings) => {
    expect(gained(headings.map((heading) => `${heading}\n\n- a\n`).join('\n'))).toMatch(/^## 1\.1\.0\n/);
  });

  it.each([
    ['## [1.0](@@/releases/tag/v1.0)', '## [1.1](@@/releases/tag/v1.1)'],
    ['## [1.0.1](@@/releases/tag/v1.0.1)', '## [1.1.0](@@/releases/tag/v1.1)'],
  ])('link to a short tag after %j, and are found again', (heading, expected) => {
    const options = { about: { tag: 'v1.1' } };
    const after = released(`${heading}\n\n- a\n`, options);
    expect([after.split('\n')[0], released(after, options)]).toEqual([expected, after]);
  });

  it('do not call a minor release a hotfix', () => {
    expect(gained('## Hotfix 1.0.1\n\n- a\n\n## 1.0.0\n\n- b\n')).toMatch(/^## 1\.1\.0\n/);
  });

  it('are followed by a comparison that names both of its ends', () => {
    const line = (from: string, to: string) => `Full Changelog: [v${from}...v${to}](@@/compare/v${from}...v${to})`;
    expect(gained(`## 1.0.0\n\n${line('0.9.0', '1.0.0')}\n\n- Boil\n`)).toContain(line('1.0.0', '1.1.0'));
  });

  it('have no link where there is nothing to compare with', () => {
    expect(gained(CONVENTIONAL, { about: { previousTag: undefined } })).toMatch(/^# 1\.1\.0 \(2024-03-05\)\n/);
  });
});

describe('a file that is kept by hand', () => {
  it('gets the address of its heading, and marks a break within its entry', () => {
    const links = '[1.0.0]: @@/compare/v0.9.0...v1.0.0\n';
    const old = '## [1.0.0] - 2024-01-01\n\n### Fixed\n\n- Pour straight.\n\n';
    const file = `## [Unreleased]\n\n${old}[Unreleased]: @@/compare/v1.0.0...HEAD\n${links}`;
    expect(released(file, { commits: [BREAK, 'perf: boil faster'] })).toBe(`## [Unreleased]

## [1.1.0] - 2024-03-05

### Added

- **lid:** **Breaking:** Drop the hinge.

  lids come off

### Changed

- Boil faster.

${old}[Unreleased]: @@/compare/v1.1.0...HEAD
[1.1.0]: @@/compare/v1.0.0...v1.1.0
${links}`);
  });

  it('compares Unreleased with the stable release that follows a pre-release', () => {
    const file = '## [Unreleased]\n\n## [1.1.0-rc.1]\n\n- a\n\n[Unreleased]: @@/compare/v1.1.0-rc.1...HEAD\n';
    expect(released(file)).toContain('[Unreleased]: @@/compare/v1.1.0...HEAD');
  });

  it.each([
    ['feat!: x', 'Non-breaking changes', 'Breaking changes'],
    ['feat: x', 'Removed features', 'New features'],
    ['docs: x +semver: patch', 'Docker', 'Documentation'],
  ])('does not list "%s" under "%s"', (commit, wrong, right) => {
    const file = `## 1.0.0\n\n### ${wrong}\n\n- a\n\n### ${right}\n\n- b\n`;
    expect(gained(file, { commits: [commit] })).toBe(`## 1.1.0\n\n### ${right}\n\n- x\n\n`);
  });

  it('has its groups told apart in any language', () => {
    const file = '## 1.0.1\n\n**Behoben**\n- a\n\n## 1.0.0\n\n**Neu**\n- b\n\n**Behoben**\n- c\n';
    expect(gained(file, { commits: ['fix: x', 'feat: y'] })).toBe('## 1.1.0\n\n**Neu**\n- y\n\n**Behoben**\n- x\n\n');
  });

  it('grows at its end where it always has', () => {
    const file = '# 0.9.0\n\n- a\n\n# 1.0.0\n\n- b\n';
    expect(released(file, { commits: ['fix: c'] })).toBe(`${file}\n# 1.1.0\n\n- c\n`);
  });

  it('does not repeat what it said of other releases', () => {
    const file = '## 1.0.1\n\nA security release.\n\n- a\n\n## 1.0.0\n\nA security release.\n\n- b\n';
    expect(gained(file, { commits: ['fix: c'] })).toBe('## 1.1.0\n\n- c\n\n');
  });
});

describe('a package', () => {
  const follows = {
    commits: [],
    settings: { versioning: 'fixed' },
    about: { package: { name: 'tin' } },
  } satisfies Options;
  const dependencies = [{ name: 'jar', version: '2.1.0', previous: '2.0.0' }];

  it("that only follows the shared version says so, in the file's words if it has any", () => {
    const line = 'This package has no changes of its own, and follows the shared version.';
    expect(gained('## 1.0.0\n', follows)).toBe(`## 1.1.0\n\n${line}\n\n`);
    expect(released('# Changelog\n', follows)).toContain(`\n\n${line}\n`);
    const own = '**Note:** Version bump only for package tin';
    expect(gained(`## 1.0.0\n\n${own}\n`, follows)).toBe(`## 1.1.0\n\n${own}\n\n`);
  });

  it.each([
    ['- Updated dependencies [aaaaaaa]\n  - lid@1.0.0', '- Updated dependencies\n  - jar@2.1.0'],
    [
      '* The following workspace dependencies were updated\n  * dependencies\n    * lid bumped from ^0.9.0 to ^1.0.0',
      '* The following workspace dependencies were updated\n  * dependencies\n    * jar bumped from ^2.0.0 to ^2.1.0',
    ],
    ['- updated the following local packages: lid', '- updated the following local packages: jar'],
  ])('names its dependencies like %j', (entry, expected) => {
    const section = gained(`## 1.0.0\n\n### Other\n\n${entry}\n`, { commits: [], about: { dependencies } });
    expect(section).toBe(`## 1.1.0\n\n### Other\n\n${expected}\n\n`);
  });
});

it.each([
  ['## jar@1.1.0\n\n- a\n\n## tin 2.0.0\n\n- b\n', '## tin 2.1.0'],
  ['## [jar-v1.1.0](@@/tags) (2024-01-01)\n\n- a\n', '## [tin@2.1.0](@@/tags) (2024-03-05)'],
  ['jar 1.1.0\n---------\n\n- a\n', 'tin@2.1.0\n---------'],
  ['', '## tin@2.1.0 (2024-03-05)'],
])('names the package at the top of a file that packages share: %j', (file, heading) => {
  const notes = notesOf(['fix: pour'], {}, { version: '2.1.0', tag: 'tin@2.1.0' });
  expect(insertSection(file, { ...notes, isShared: true }).split('\n\n')[0]).toBe(heading);
});

it.each([
  ['tin-v2.1.0', '## big-tin-v2.1.0\n\n- a\n', false],
  ['tin@2.1.0', '## jar@2.1.0\n\n- Update to tin@2.1.0\n', false],
  ['@shop/tin@2.1.0', '## @farm/tin@2.1.0\n\n- a\n', false],
  ['tin/v2.1.0', '## lids/tin/v2.1.0\n\n- a\n', false],
  ['@shop/tin@2.1.0', '## tin 2.1.0\n\n- a\n', true],
  ['tin-v2.1.0', '## @shop/tin@2.1.0\n\n- a\n', true],
  ['tin-v2.1.0', '## [2.1.0](@@/compare/tin-v2.0.0...tin-v2.1.0)\n\n- a\n', true],
])('finds %s in the shared file %j: %s', (tag, file, isFound) => {
  const notes = notesOf(['fix: pour'], {}, { version: '2.1.0', tag });
  expect(insertSection(file, { ...notes, isShared: true }) === file).toBe(isFound);
});

describe('reStructuredText', () => {
  it('keeps labels, underlines and targets, and gets no Markdown', () => {
    const file = '.. _v1-0-0:\n\nv1.0.0\n======\n\nBug Fixes\n---------\n\n* Pour (`PR#5`_)\n\n.. _PR#5: @@/pull/5\n';
    const commits = ['fix: keep `a*b` and *c* as d_ (#12)', 'feat!: drop\n\nBREAKING CHANGE: use\n\n```sh\nboil\n```'];
    expect(gained(file, { commits, path: 'CHANGES.rst', about: { version: '1.10.0' } })).toBe(`.. _v1-10-0:

v1.10.0
=======

Breaking Changes
----------------

* Drop

  use

  ::

      boil

Bug Fixes
---------

* Keep \`\`a*b\`\` and \\*c\\* as d\\_ (\`PR#12\`_)

.. _PR#12: @@/pull/12

`);
  });

  it('starts a file', () => {
    expect(released(newChangelog('NEWS.rst'), { commits: ['fix: pour'], path: 'NEWS.rst' })).toBe(
      'Changelog\n=========\n\n1.1.0 (2024-03-05)\n------------------\n\n- pour (1111111)\n',
    );
  });
});

it('gets through any file, loses none of its lines, and adds nothing on a rerun', () => {
  const parts = [
    ...CONVENTIONAL.split('\n'),
    '## [Unreleased]',
    'v0.9.0',
    '======',
    '- a by (',
    '**Fixed**',
    '.. _a:',
    '[1.0.0]: x',
  ];
  const line = fc.oneof(fc.constantFrom(...parts), fc.string({ unit: fc.constantFrom(...'#-*[]()`<>$&@ a1.:_\\') }));
  const notes = notesOf([...COMMITS, BREAK], { remote: SITE });
  fc.assert(
    fc.property(fc.array(line, { maxLength: 25, size: 'max' }), fc.constantFrom('a.md', 'a.rst'), (lines, path) => {
      const after = insertSection(lines.join('\n'), notes, path);
      expect(after).toContain('1.1.0');
      expect(after.split('\n')).toEqual(expect.arrayContaining(lines.filter(Boolean)));
      expect(insertSection(after, notes, path)).toBe(after);
    }),
    { seed: 7, numRuns: 200 },
  );
});

it('leaves out a chore that bumps where the file never lists one, unless there is nothing else', () => {
  const file = ['1.0.1', '1.0.0', '0.9.0'].map((version) => `## ${version}\n\n### Bug Fixes\n\n* seal\n`).join('\n');
  const options = { settings: { bump: { default: 'patch' as const } }, about: PATCH };
  expect(gained(file, { ...options, commits: ['chore: tidy', 'fix: trim'] })).toBe(
    '## 1.0.2\n\n### Bug Fixes\n\n* trim\n\n',
  );
  expect(gained(file, { ...options, commits: ['chore: tidy'] })).toContain('* tidy');
});
