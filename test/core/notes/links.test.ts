import { expect, it } from 'vitest';
import { hashOf, notesOf } from './written.js';

const addresses = (markdown: string) => Array.from(markdown.matchAll(/\]\(([^)]+)\)/g), ([, url]) => url);
const HASH = hashOf(1);

it.each([
  {
    remote: 'git@github.com:shop/api.git',
    merge: 'Merge pull request #7 from shop/trim\n\nfix: trim, see #3',
    base: 'https://github.com/shop/api',
    pages: ['/compare/v1.0.0...v1.1.0', '/issues/3', '/pull/7', `/commit/${HASH}`],
  },
  {
    remote: 'https://gitlab.example.com/shop/back/api.git',
    merge: "Merge branch 'trim' into 'main'\n\nfix: trim, see #3\n\nSee merge request shop/back/api!7",
    base: 'https://gitlab.example.com/shop/back/api/-',
    pages: ['/compare/v1.0.0...v1.1.0', '/issues/3', '/merge_requests/7', `/commit/${HASH}`],
  },
  {
    remote: 'https://gitea.example.com/shop/api',
    merge: "Merge pull request 'fix: trim, see #3' (#7) from trim into main",
    base: 'https://gitea.example.com/shop/api',
    pages: ['/compare/v1.0.0...v1.1.0', '/issues/3', '/pulls/7', `/commit/${HASH}`],
  },
  {
    remote: 'git@bitbucket.org:shop/api.git',
    merge: 'Merged in trim (pull request #7)\n\nfix: trim, see #3',
    base: 'https://bitbucket.org/shop/api',
    pages: ['/branches/compare/v1.1.0%0Dv1.0.0', '/issues/3', '/pull-requests/7', `/commits/${HASH}`],
  },
  {
    remote: 'https://bitbucket.example.com/scm/shop/api.git',
    merge: 'Pull request #7: fix: trim, see #3',
    base: 'https://bitbucket.example.com/projects/SHOP/repos/api',
    pages: [
      '/compare/commits?sourceBranch=refs%2Ftags%2Fv1.1.0&targetBranch=refs%2Ftags%2Fv1.0.0',
      '/pull-requests/7',
      `/commits/${HASH}`,
    ],
  },
  {
    remote: 'git@ssh.dev.azure.com:v3/shop/back/api',
    merge: 'Merged PR 7: fix: trim, see #3',
    base: 'https://dev.azure.com/shop/back',
    pages: [
      '/_git/api/branchCompare?baseVersion=GTv1.0.0&targetVersion=GTv1.1.0',
      '/_workitems/edit/3',
      '/_git/api/pullrequest/7',
      `/_git/api/commit/${HASH}`,
    ],
  },
])('links the comparison, issue, pull request and commit for $remote', ({ remote, merge, base, pages }) => {
  expect(addresses(notesOf([merge], { remote }).section)).toEqual(pages.map((page) => base + page));
});

it('links nothing on a forge that it does not know, until forge.kind names it', () => {
  const remote = 'git@git.example.com:shop/api.git';
  expect(addresses(notesOf(['fix: trim #3'], { remote }).section)).toEqual([]);
  expect(notesOf(['fix: trim #3'], { remote, forge: { kind: 'gitlab' } }).body).toContain('/shop/api/-/issues/3');
});

it('moves the comparison from the heading to the end of the body', () => {
  expect(notesOf([], { remote: 'git@github.com:shop/api' }).body).toBe(
    '[All changes since v1.0.0](https://github.com/shop/api/compare/v1.0.0...v1.1.0)',
  );
});

it('takes the issues that a keyword names, each once, and none from code or passing mentions', () => {
  const message = 'fix: trim (#2)\n\nUnlike #9, this fixes #3, #4 and shop/web#5. Run `fix #8`.\n\nCloses: #2\nRefs #3';
  expect(addresses(notesOf([message], { remote: 'git@github.com:shop/api' }).section).slice(1, -1)).toEqual([
    ...[2, 3, 4].map((number) => `https://github.com/shop/api/issues/${number}`),
    'https://github.com/shop/web/issues/5',
  ]);
});

it('takes no colour, entity or fragment for an issue', () => {
  const { section } = notesOf(['fix: use #12ab34, &#39; and https://example.com/a#1'], {
    remote: 'git@github.com:shop/api',
  });
  expect(section).not.toContain('/issues/');
});

it('links tickets in the subject and below it, with no remote', () => {
  const tickets = [
    { pattern: 'SHOP-\\d+', url: 'https://example.com/browse/{id}' },
    { pattern: 'case (\\d+)', url: 'https://example.com/case?id={id}' },
  ];
  expect(notesOf(['fix: trim for SHOP-41\n\nSHOP-41 came from case 7.'], { changelog: { tickets } }).body).toContain(
    '- trim for [SHOP-41](https://example.com/browse/SHOP-41) ([case 7](https://example.com/case?id=7), 1111111)',
  );
});

it('lets no token through, from the remote or from a message', () => {
  const address = 'https://user:s3cret@github.com/shop/api.git';
  const notes = notesOf([`fix!: fetch from ${address}\n\n${address}\n\nBREAKING CHANGE: ${address}`], {
    remote: address,
  });
  expect(notes.section).toContain('https://github.com/shop/api/commit/');
  expect(JSON.stringify({ ...notes, source: 'the commits themselves' })).not.toContain('s3cret');
});
