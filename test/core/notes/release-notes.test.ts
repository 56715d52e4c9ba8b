import { describe, expect, it } from 'vitest';
import { hashOf, notesOf } from './written.js';

const outline = (...args: Parameters<typeof notesOf>) =>
  notesOf(...args).data.groups.map(({ title, notes }) => [title, ...notes.map(({ subject }) => subject)]);

describe('groups', () => {
  it('puts breaks first with their text, then the types that bump', () => {
    const { section } = notesOf([
      'perf: cache the index',
      'fix(cart): round totals',
      'docs: explain the cache',
      'feat: add wish lists',
      'refactor(api): drop XML\n\nBREAKING CHANGE: Replies are JSON.\n\nSend an Accept header.\nCloses #8',
      'feat!: need Node 20',
    ]);
    expect(section).toBe(`## 1.1.0 (2024-03-05)

### Breaking changes

- **api:** drop XML (#8, 5555555)

  Replies are JSON.

  Send an Accept header.

- need Node 20 (6666666)

### Features

- add wish lists (4444444)

### Bug fixes

- **cart:** round totals (2222222)

### Performance

- cache the index (1111111)`);
  });

  it('lists +semver commits by level, without the marker', () => {
    const commits = [
      'Trim names +semver: fix',
      'Add search\n\n+semver: minor',
      '+semver: major Drop XML',
      'Tidy +semver: none',
    ];
    expect(outline([...commits, 'chore: ship the icons +semver: minor', '+semver: patch\n\nMend the footer'])).toEqual([
      ['Breaking changes', 'Drop XML'],
      ['Minor changes', 'Add search', 'ship the icons'],
      ['Patch changes', 'Trim names', 'Mend the footer'],
    ]);
  });

  it('gives a type that was made to bump a group of its own', () => {
    const bump = { types: { refactor: 'patch', security: 'patch' } } as const;
    expect(outline(['Tune +semver: patch', 'refactor: split', 'Security: pin', 'fix: trim'], { bump })).toEqual([
      ['Bug fixes', 'trim'],
      ['Refactoring', 'split'],
      ['Security', 'pin'],
      ['Patch changes', 'Tune'],
    ]);
  });

  it('adds, renames, joins and hides types, but never hides a break', () => {
    const types = { docs: 'Manual', feat: 'New', perf: 'New', fix: false } as const;
    expect(outline(['docs: a', 'feat: b', 'perf: c', 'fix: d', 'fix!: e'], { changelog: { types } })).toEqual([
      ['Breaking changes', 'e'],
      ['New', 'b', 'c'],
      ['Manual', 'a'],
    ]);
  });

  it('leaves out the merges that only bump.default catches', () => {
    const commits = ['Reword the help', "Merge branch 'main' into help", ''];
    expect(outline(commits, { bump: { default: 'patch' } })).toEqual([
      ['Patch changes', 'Reword the help', '(no message)'],
    ]);
  });

  it('reads a header that is itself a breaking token', () => {
    expect(notesOf(['BREAKING CHANGE: drop the cache']).body).toBe(
      '### Breaking changes\n\n- drop the cache (1111111)',
    );
  });
});

describe('one change, one entry', () => {
  it('joins a fix that was both cherry-picked and merged', () => {
    expect(notesOf(['fix: trim names (#4)', 'fix: trim names (#4) (#9)']).body).toBe(
      '### Bug fixes\n\n- trim names (#4) (#9) (1111111, 2222222)',
    );
  });

  it('knows a reworded cherry-pick by the line that -x adds', () => {
    const picked = `fix: backport trimming\n\n(cherry picked from commit ${hashOf(1)})`;
    expect(outline(['fix: trim names', picked])).toEqual([['Bug fixes', 'trim names']]);
  });

  it('keeps the same subject apart under another scope, and loses no break', () => {
    const { groups } = notesOf(['fix(a): trim', 'fix(b): trim', 'fix(a): trim\n\nBREAKING CHANGE: tabs go too']).data;
    expect(groups).toMatchObject([
      { title: 'Breaking changes', notes: [{ scope: 'a', breaks: ['tabs go too'] }] },
      { title: 'Bug fixes', notes: [{ scope: 'b' }] },
    ]);
  });

  it('has no entry for a reverted change, and one for the revert of a released change', () => {
    const revert = (subject: string, hash: string) => `Revert "${subject}"\n\nThis reverts commit ${hash}.`;
    expect(outline(['feat: a', revert('feat: a', hashOf(1)), revert('feat: old', hashOf(9))])).toEqual([
      ['Reverts', 'Revert "feat: old"'],
    ]);
  });

  it("joins a commit with the forge's merge that repeats it", () => {
    const { body } = notesOf(['feat: add search', 'Merge pull request #7 from shop/search\n\nfeat: add search']);
    expect(body).toBe('### Features\n\n- add search (#7, 1111111, 2222222)');
  });

  it('lists a labelled pull request once, by its title', () => {
    const pullRequest = { number: 7, title: 'Add search', author: 'test-author', labels: ['new'], url: '' };
    const commits = ['wip', 'chore: tidy', 'fix(ui): align'].map((message) => ({ message, pullRequest }));
    expect(notesOf(commits, { bump: { labels: { minor: ['new'] } } }).data.groups).toMatchObject([
      {
        title: 'Minor changes',
        notes: [{ subject: 'Add search', pullRequest: { author: 'test-author', labels: ['new'] } }],
      },
    ]);
  });
});

describe('contributors', () => {
  const commits = [
    { message: 'docs: a', author: { name: 'test author', email: 'Author@example.com' } },
    'fix: b\n\nCo-authored-by: Second_ Author <second@example.com>',
    { message: 'chore: c', author: { name: 'updater[bot]', email: 'bot@example.com' } },
  ];

  it('names each author and co-author once, with no address and no bot', () => {
    const { body } = notesOf(commits, { changelog: { contributors: true } });
    expect(body.slice(body.indexOf('### Contributors'))).toBe('### Contributors\n\n- Second\\_ Author\n- Test Author');
  });

  it('names nobody unless asked', () => {
    expect(notesOf(commits).data.contributors).toEqual([]);
  });
});
