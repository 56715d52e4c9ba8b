import { Argument, Command, Option } from '@commander-js/extra-typings';
import { describe, expect, it } from 'vitest';
import { completionScript as bash } from '../../src/cli/completion/bash.js';
import { completionScript as fish } from '../../src/cli/completion/fish.js';
import { outlineOf } from '../../src/cli/completion/outline.js';
import { completionScript as zsh } from '../../src/cli/completion/zsh.js';
import { hasTool } from '../support/cli.js';
import { releasedRepository, type TestRepository } from '../support/repository.js';
import { KEY, runInTerminal } from '../support/terminal.js';

const program = new Command('tagwright')
  .version('1', '--version')
  .addCommand(
    new Command('check')
      .description("The user's [first]: $(touch ran) \\")
      .addOption(new Option('-f, --format <name>', "it's [one]: of `these` \\").choices(['json', 'text']))
      .option('--edit [file]', 'a file')
      .option('--from <ref>', 'a revision')
      .option('--quiet', 'say nothing'),
  )
  .addCommand(new Command('pick').addArgument(new Argument('<fruit>').choices(['apple', 'pear'])))
  .addCommand(new Command('private'), { hidden: true });

const SHELLS = [
  { shell: 'bash', script: bash, args: ['--norc', '--noprofile'], load: 'source ./script' },
  { shell: 'zsh', script: zsh, args: ['-f'], load: 'autoload compinit; compinit -uD; source ./script' },
  { shell: 'fish', script: fish, args: ['--no-config'], load: 'source ./script' },
];

for (const { shell, script, args, load } of SHELLS) {
  /** Starts the shell. The result types a line, presses Tab, and gives the words that the command then receives. */
  async function start(repository: TestRepository) {
    repository.write('bin/tagwright', '#!/bin/sh\necho "got($*)"\n');
    repository.git('add', '--chmod=+x', 'bin/tagwright');
    repository.git('checkout', '--', 'bin/tagwright');
    const home = { HOME: repository.dir, XDG_DATA_HOME: repository.path('.data') };
    const env = { ...home, PATH: `${repository.path('bin')}:${process.env.PATH}` };
    const terminal = runInTerminal(repository.dir, shell, args, { env, columns: 200 });
    await terminal.answer(/\S/, `${load}; tagwright 0`, KEY.enter);
    await terminal.sees('got(0)');
    let count = 1;
    return async (line: string) => {
      count += 1;
      await terminal.answer(/got\(.*\)\n\S.*$/, `tagwright ${line}`, KEY.tab, KEY.enter);
      const screen = await terminal.sees(new RegExp(`(?:got\\([^]*?){${count}}`));
      return [...screen.matchAll(/got\((.*)\)/g)].at(-1)?.[1];
    };
  }

  describe.skipIf(!hasTool(shell))(shell, () => {
    it('completes commands, flags, choices, files and revisions', async () => {
      const repository = releasedRepository('v1.0.0', { 'my notes.txt': '' });
      repository.git('branch', 'odd$(touch${IFS}ran)');
      repository.write('script', script(outlineOf(program)));
      const complete = await start(repository);

      expect(await complete('ch')).toBe('check');
      expect(await complete('p')).toBe('pick');
      expect(await complete('--ver')).toBe('--version');
      expect(await complete('check --q')).toBe('check --quiet');
      expect(await complete('check --format j')).toBe('check --format json');
      expect(await complete('check --format=t')).toBe('check --format=text');
      expect(await complete('check -f j')).toBe('check -f json');
      expect(await complete('check --edit my')).toBe('check --edit my notes.txt');
      expect(await complete('check --from v1')).toBe('check --from v1.0.0');
      expect(await complete('check --from od')).toBe('check --from odd$(touch${IFS}ran)');
      expect(await complete('pick a')).toBe('pick apple');
      expect(await complete('pick --q')).toBe('pick --q');
      expect(repository.has('ran')).toBe(false);
    });

    it("completes tagwright's own commands", async () => {
      const repository = releasedRepository();
      repository.write('script', repository.tagwright('completion', shell).stdout);
      const complete = await start(repository);

      expect(await complete('rele')).toBe('release');
      expect(await complete('next --expl')).toBe('next --explain');
      expect(await complete('commit --semver ma')).toBe('commit --semver major');
    });
  });
}
