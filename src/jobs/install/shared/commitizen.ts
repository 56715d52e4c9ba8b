import { join } from 'node:path';
import { ownCommand } from '../../../core/text/hints.js';
import { readText } from '../files.js';
import { MANIFEST } from '../package-folder.js';
import { fromRoot } from '../places.js';
import { earlierFolder, type Site } from '../site.js';
import { listScripts } from './prepare-script.js';

export interface Leftover {
  readonly message: string;
  readonly hint: string;
}

/** `cz`, `git cz` or `git-cz` as a prompt. Python's commitizen also has `cz bump` and the like, which ask nothing. */
const PROMPT = /^[^#\n]*?(?<![^\s/;&|(])(?:git-)?cz(?![^\s;&|)])(?! +(?!c\b|commit\b)[a-z])/m;

/** Where commitizen still asks for messages, by rules that are not those of the hook. Nothing of it is changed. */
export function findCommitizen(site: Site): Leftover[] {
  const { repository, husky, packageFolder = '.' } = site;
  const hooks = [...(husky ? [join(repository.root, husky.folder)] : []), earlierFolder(site)]
    .map((folder) => join(folder, 'prepare-commit-msg'))
    .filter((path) => PROMPT.test(readText(path) ?? ''))
    .map((path) => fromRoot(repository, path));
  const scripts = listScripts(readText(join(repository.root, packageFolder, MANIFEST)) ?? '')
    .filter(([, script]) => PROMPT.test(script))
    .map(([name]) => `the script "${name}"`);
  const places = [...new Set(hooks), ...scripts];
  if (places.length === 0) return [];
  return [
    {
      message: `commitizen still runs in ${places.join(' and ')}.`,
      hint: `Remove it. For a prompt that follows the hook's rules, use: ${ownCommand('commit')}`,
    },
  ];
}
