import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { type RunOptions, run } from '../support/cli.js';
import { TestRepository } from '../support/repository.js';

/** A built checkout of tagwright, this one or that of a release, and a folder to try it in. */
export interface Build {
  readonly checkout: string;
  readonly scratch: string;
}

export const MANIFEST = '{\n  "name": "shop",\n  "version": "1.0.0"\n}\n';

export function runBuild({ checkout }: Build, { dir }: TestRepository, line: string, options?: RunOptions) {
  return run(dir, process.execPath, [join(checkout, 'bin/tagwright.js'), ...line.split(' ')], options);
}

export function emptyRepository({ scratch }: Pick<Build, 'scratch'>, ...flags: string[]) {
  return new TestRepository(mkdtempSync(join(scratch, 'shop-'))).init(...flags);
}

/** Released as 1.0.0. Since then came a message that breaks the rules, and a feature. */
export function shop(build: Build, files: Record<string, string> = {}) {
  const repository = emptyRepository(build);
  repository.commit('chore: begin', files);
  repository.tag('v1.0.0');
  repository.commit('From before the rules');
  repository.commit('feat(basket): add a basket\n\nIt holds ten things.\n\nCloses #12', { 'api/basket.js': '' });
  return repository;
}
