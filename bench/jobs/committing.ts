import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { forEachBuild } from '../builds.js';
import { generateHistory } from '../history.js';
import { mustRun, race, run } from '../measure.js';
import { imported } from '../repository.js';
import { added, type Row } from '../table.js';
import type { Command } from '../tools.js';

const MESSAGE = 'fix(cart): round the total once';

// init goes through husky where there is a package.json.
const WIRINGS = {
  'through husky': { 'package.json': '{ "private": true, "devDependencies": { "tagwright": "*" } }\n' },
  'with plain hooks': {},
};

/** What a user waits for: Git, its hooks' shells, and the check. */
export function commit(): Row[] {
  const { stream } = generateHistory({ commits: 20, tags: 2 });
  return Object.entries(WIRINGS).map(([wiring, files]) => {
    const command = forEachBuild((program) => {
      const folder = imported(stream);
      for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
      mustRun(folder, [...program, 'init']);
      if (run(folder, commitIn(folder, 'tidy up')).status === 0) throw new Error(`No check ran ${wiring}.`);
      return commitIn(folder, MESSAGE);
    });
    const cwd = imported(stream);
    const [ours, git] = race([
      { name: 'git commit', cwd, command },
      { name: 'with no hooks', cwd, command: commitIn(cwd, MESSAGE) },
    ]);
    return added(`\`git commit\` ${wiring}`, ours, git);
  });
}

function commitIn(folder: string, message: string): Command {
  return ['git', '-C', folder, 'commit', '--quiet', '--allow-empty', '--message', message];
}
