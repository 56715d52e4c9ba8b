import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openRepository } from '../../../src/io/git/repository.js';
import { discardDraft, loadDraft, saveDraft } from '../../../src/jobs/commit/draft.js';
import { releasedRepository, scratchFolder } from '../../support/repository.js';

it('gives back the last message saved, until it is discarded', () => {
  const released = releasedRepository();
  const repository = openRepository(released.dir);
  saveDraft(repository, 'first try');
  saveDraft(repository, 'feet: größe\n\n#12 "quoted"');
  expect(loadDraft(repository)).toEqual({
    message: 'feet: größe\n\n#12 "quoted"',
    head: released.git('rev-parse', 'HEAD'),
  });
  discardDraft(repository);
  expect(() => loadDraft(repository)).toThrow('no saved message');
});

it('reads format 1', () => {
  const gitDir = scratchFolder();
  writeFileSync(join(gitDir, 'tagwright-draft.json'), '{"format":1,"message":"fix: a","head":"3f9a","later":true}');
  expect(loadDraft({ gitDir })).toEqual({ message: 'fix: a', head: '3f9a' });
});

it.each(['', 'null', '{"format":1', '{"format":2,"message":"fix: a"}'])('names the file when it holds %j', (text) => {
  const gitDir = scratchFolder();
  writeFileSync(join(gitDir, 'tagwright-draft.json'), text);
  expect(() => loadDraft({ gitDir })).toThrow('tagwright-draft.json is damaged');
});
