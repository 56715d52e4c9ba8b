import { expect, it } from 'vitest';
import { parseMailmap } from '../../../src/core/notes/mailmap.js';
import { notesOf } from './written.js';

it.each([
  ['Pat', 'PAT@example.com', 'Pat Potter <pat@example.com>'],
  ['pp', 'old@example.com', 'Pat Potter <pat@example.com>'],
  ['Lee', 'shared@example.com', 'Lee Lidmaker <lee@example.com>'],
  ['Sam', 'shared@example.com', 'Sam <shared@example.com>'],
])('maps %s <%s> as Git does', (name, email, expected) => {
  const mapped = parseMailmap(`# Sam Other <shared@example.com>
Pat Potter <pat@example.com>
Pat Potter <pat@example.com> <old@example.com>
Lee Lidmaker <lee@example.com> lee <shared@example.com>`)({ name, email });
  expect(`${mapped.name} <${mapped.email.toLowerCase()}>`).toBe(expected);
});

it('leaves bots out of the contributors, and no person', () => {
  const names = ['Renovate Bot', 'github-actions', 'semantic-release-bot', 'ci[bot]', 'Ann Talbot'];
  const commits = names.map((name, at) => ({ message: 'fix: a', author: { name, email: `${at}@example.com` } }));
  expect(notesOf(commits, { changelog: { contributors: true } }).data.contributors).toEqual(['Ann Talbot']);
});

it('names every pull request of a shared entry', () => {
  const { body } = notesOf([
    'fix: refresh (#11)',
    'Merge pull request #12 from a/b\n\nfix: refresh',
    'fix: refresh (#13)',
  ]);
  expect(body.match(/#\d+/g)?.sort()).toEqual(['#11', '#12', '#13']);
});
