import { shellWord } from '../../core/text/shell.js';
import { type Flag, LIST_REVISIONS, type Outline, type Value } from './outline.js';

const ACTIONS = { file: '_files', folder: '_files -/', revision: '_tagwright_revisions', text: ' ' };

/** Works both as the file `_tagwright` in `fpath`, and when it is sourced. */
export function completionScript(program: Outline): string {
  const commands = program.commands.map(({ name, description }) => shellWord(`${name}:${description}`));
  return `#compdef tagwright
# Zsh completion for tagwright, from: tagwright completion zsh

_tagwright_revisions() {
  local -a revisions=(\${(f)"$(${LIST_REVISIONS})"})
  compadd "$@" -a revisions
}

_tagwright() {
  local -a commands=(
    ${commands.join('\n    ')}
  )
  if ((CURRENT == 2)); then
    if [[ $PREFIX == -* ]]; then
      ${argumentsCall(program)}
    else
      _describe command commands
    fi
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
${program.commands.map((command) => `    ${command.name})\n      ${argumentsCall(command)} ;;`).join('\n')}
  esac
}

if [[ $funcstack[1] == _tagwright ]]; then _tagwright "$@"; else compdef _tagwright tagwright; fi`;
}

function argumentsCall({ flags, argument }: Outline): string {
  const specs = [...flags.flatMap(flagSpecs), ...(argument ? [`*${valueSpec(argument)}`] : [])];
  return ['_arguments -S', ...specs.map(shellWord)].join(' \\\n        ');
}

function flagSpecs({ names, description, value, optional }: Flag): string[] {
  const about = `[${description.replace(/[\\[\]]/g, '\\$&')}]`;
  if (!value) return names.map((name) => name + about);
  return names.map(
    (name) => `${name}${name.startsWith('--') ? '=' : '+'}${about}${optional ? ':' : ''}${valueSpec(value)}`,
  );
}

function valueSpec(value: Value): string {
  return value.kind === 'choices' ? `:value:(${value.choices.join(' ')})` : `:${value.kind}:${ACTIONS[value.kind]}`;
}
