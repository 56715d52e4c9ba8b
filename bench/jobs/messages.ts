import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tagwright } from '../builds.js';
import { type Outcome, race, run } from '../measure.js';
import { repository } from '../repository.js';
import { executableFaster, faster, type Row, within } from '../table.js';
import { BARE_NODE, peer } from '../tools.js';

const RULES = JSON.stringify({
  extends: ['@commitlint/config-conventional'],
  rules: { 'header-max-length': [2, 'always', 72] },
});
const AS_JSON = { '.commitlintrc.json': RULES };
const AS_SCRIPT = { 'commitlint.config.js': `module.exports = ${RULES};\n` };
const MESSAGE_FILE = '.git/COMMIT_EDITMSG';

export function hook(): Row[] {
  return [...checkMessage('JSON', AS_JSON), ...checkMessage('JS', AS_SCRIPT)];
}

export function lint(): Row[] {
  // With the commit that sets the project up, 2,000 commits follow the first.
  const cwd = repository({ commits: 2000, tags: 0, invalidEvery: 100 }, AS_JSON);
  const range = ['--from', 'HEAD~2000', '--to', 'HEAD'];
  const answer = ({ status, stdout, stderr }: Outcome): string | undefined =>
    status === 1 ? [...new Set((stdout + stderr).match(/task \d+/g))].sort().join() : undefined;
  const [ours, commitlint] = race([
    { name: 'tagwright', cwd, command: tagwright('lint', ...range), answer },
    { name: 'commitlint', cwd, command: peer('@commitlint/cli', ...range), answer },
  ]);
  return [faster('lint 2,000 commits', ours, commitlint, 8)];
}

function checkMessage(form: string, files: Readonly<Record<string, string>>): Row[] {
  const cwd = repository({ commits: 20, tags: 2 }, files);
  const answer = ({ status }: Outcome): string => `exit ${status}`;
  const checkers = [
    { name: 'tagwright', cwd, command: tagwright('hook', 'commit-msg', MESSAGE_FILE), answer },
    { name: 'commitlint', cwd, command: peer('@commitlint/cli', '--edit', MESSAGE_FILE), answer },
  ] as const;
  // Only the repository's own rule refuses this header, which shows that both read the configuration.
  writeFileSync(join(cwd, MESSAGE_FILE), `fix: ${'long '.repeat(15)}header\n`);
  for (const { name, command } of checkers) {
    if (run(cwd, 'node' in command ? command.node : command).status !== 1)
      throw new Error(`${name} did not refuse a header that is too long.`);
  }
  writeFileSync(
    join(cwd, MESSAGE_FILE),
    'fix(cart): round the total once\n\nRounding each line lost cents.\n\nCloses #12\n',
  );
  const [ours, commitlint, node] = race([...checkers, { name: 'bare node', cwd, command: BARE_NODE }], 'exit 0');
  const job = `commit-msg check, ${form} configuration`;
  return [
    faster(job, ours, commitlint, 10),
    within(job, ours, node, 1.5),
    ...executableFaster(job, ours, commitlint, 25),
    ...executableFaster(job, ours, node, 1.5),
  ];
}
