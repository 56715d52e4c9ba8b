import { chmodSync, cpSync, readdirSync, statSync } from 'node:fs';
import { releasedRepository, scratchFolder, TestRepository } from '../../support/repository.js';

export const MANIFEST = '{\n  "name": "shop",\n  "version": "1.0.0"\n}\n';

/** A project at 1.0.0 with a manifest and a changelog, and one feature since. */
export function dueRepository(config?: object) {
  const settings = config && { '.tagwrightrc.json': JSON.stringify(config) };
  const files = { 'package.json': MANIFEST, 'CHANGELOG.md': '# Changelog\n', 'notes.txt': 'a\n', ...settings };
  const repository = releasedRepository('v1.0.0', files);
  repository.commit('feat: add a basket', { 'basket.js': '' });
  return repository;
}

/** Refs, index and files: all that a release may change. */
export function stateOf(repository: TestRepository) {
  const paths = readdirSync(repository.dir, { recursive: true, encoding: 'utf8' })
    .filter((path) => !/^\.git([\\/]|$)/.test(path) && statSync(repository.path(path)).isFile())
    .sort();
  return {
    refs: repository.git('show-ref', '--head'),
    index: repository.git('ls-files', '--stage'),
    files: Object.fromEntries(paths.map((path) => [path, repository.read(path)])),
  };
}

export function copyOf({ dir }: TestRepository) {
  const copy = new TestRepository(scratchFolder());
  cpSync(dir, copy.dir, { recursive: true });
  return copy;
}

export function addHook(repository: TestRepository, name: string, script: string, folder = '.git/hooks') {
  repository.write(`${folder}/${name}`, `#!/bin/sh\n${script}\n`);
  chmodSync(repository.path(`${folder}/${name}`), 0o755);
}

/** The code of the error that a command ends with. */
export function refusal(repository: TestRepository, ...args: string[]) {
  return JSON.parse(repository.tagwright(...args, '--json').stdout).error?.code;
}
