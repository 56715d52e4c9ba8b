import { Argument } from '@commander-js/extra-typings';
import { print } from '../../io/terminal/output.js';
import { completionScript as bash } from '../completion/bash.js';
import { completionScript as fish } from '../completion/fish.js';
import { outlineOf } from '../completion/outline.js';
import { completionScript as zsh } from '../completion/zsh.js';
import { defineCommand } from '../define.js';
import { loadProgram } from '../program.js';

export const command = defineCommand('completion', {
  summary: 'Print the script that completes commands and flags in a shell',
  examples: {
    'eval "$(tagwright completion bash)"': 'In ~/.bashrc',
    'eval "$(tagwright completion zsh)"': 'In ~/.zshrc, after compinit',
    'tagwright completion fish | source': 'In ~/.config/fish/config.fish',
  },
})
  .addArgument(new Argument('<shell>', 'the shell').choices(['bash', 'zsh', 'fish'] as const))
  .action(async (shell) => print({ bash, zsh, fish }[shell](outlineOf(await loadProgram()))));
