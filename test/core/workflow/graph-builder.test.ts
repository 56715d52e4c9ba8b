import { expect, it } from 'vitest';
import { GraphBuilder } from '../../../src/core/workflow/graph-builder.js';

function build(log: Record<string, string[]>, tags: Record<string, string> = {}) {
  const builder = new GraphBuilder();
  for (const [hash, parents] of Object.entries(log)) builder.add({ hash, parents, time: 0, message: '' });
  const refs = Object.entries(tags).map(([name, commit]) => ({ name, commit }));
  return builder.finish([], refs);
}

it('puts a parent before its child, though a wrong clock lists it as the newer', () => {
  const { commits } = build({ merge: ['base', 'late'], base: ['root'], root: [], late: ['base'] });
  expect(commits.map(({ hash, rank }) => `${rank} ${hash}`)).toEqual(['0 root', '1 base', '2 late', '3 merge']);
});

it('leaves out parents and tags that are not in the log', () => {
  const { commits, tags } = build({ tip: ['missing'] }, { kept: 'tip', lost: 'missing', blob: 'other' });
  expect(commits).toMatchObject([{ hash: 'tip', parents: [] }]);
  expect(tags.map(({ name }) => name)).toEqual(['kept']);
});
