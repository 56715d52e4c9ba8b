import { chmodSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readPage } from '../docs/pages.js';
import { BIN } from '../support/cli.js';
import { releasedRepository, type TestRepository } from '../support/repository.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** It passes the rules, and leaves a file named "ran" wherever a shell reads it as code. */
export const RISKY_TITLE = 'feat: keep "$(touch ran)" and `touch ran`; \'; touch ran; \' as text';

const RECIPE_PAGES = ['docs/guides/check-in-ci.md', 'docs/guides/release-from-ci.md', 'docs/reference/hooks.md'];

/** The first block of code under a heading of the manual. */
export function recipe(heading: string) {
  const pages = RECIPE_PAGES.map(readPage).join('');
  const code = /```\w+\n([\s\S]*?)```/.exec(pages.split(`## ${heading}\n`)[1] ?? '')?.[1];
  if (!code) throw new Error(`There is no recipe for ${heading}`);
  return code;
}

/** Makes the built command a devDependency, through a package that has no scripts of its own to run. */
export function dependOnTagwright(repository: TestRepository) {
  const [own, tool] = [
    { devDependencies: { tagwright: 'file:tool' } },
    { version: '1.0.0', bin: { tagwright: 'a.js' } },
  ];
  const packages = { '': own, 'node_modules/tagwright': { resolved: 'tool', link: true }, tool };
  repository.write('package.json', JSON.stringify(own));
  repository.write('package-lock.json', JSON.stringify({ lockfileVersion: 3, packages }));
  repository.write('tool/package.json', JSON.stringify({ name: 'tagwright', ...tool }));
  repository.write('tool/a.js', `#!/usr/bin/env node\nrequire(${JSON.stringify(BIN)});\n`);
  chmodSync(repository.path('tool/a.js'), 0o755);
  repository.write('.npmrc', 'audit=false\nfund=false\nupdate-notifier=false\n');
}

/** A CI system's checkout of a pull request of one commit, on top of v1.0.0 and a message that breaks the rules. */
export function pullRequest(message: string) {
  const origin = releasedRepository('v1.0.0');
  const base = origin.commit('From before the rules');
  origin.branch('topic');
  const head = origin.commit(message);
  origin.switch('main');
  const checkout = origin.clone();
  checkout.git('switch', '--quiet', '--detach', head);
  return { checkout, base, head };
}
