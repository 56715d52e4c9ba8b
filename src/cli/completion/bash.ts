import { shellLine } from '../../core/text/shell.js';
import { LIST_REVISIONS, type Outline, type Value } from './outline.js';

/** Needs neither the bash-completion package nor anything newer than the Bash 3.2 of macOS. */
export function completionScript(program: Outline): string {
  const names = program.commands.map(({ name }) => name);
  const branches = [
    ...program.commands.map((command) => branch(command.name, command, command.argument)),
    branch("''", program, { kind: 'choices', choices: names }),
  ];
  return `# Bash completion for tagwright, from: tagwright completion bash

# Offers the lines of its input. "compgen -W" would expand them, and a branch may be named a$(b).
_tagwright_offer() {
  local line
  while IFS= read -r line; do
    if [[ $line == "$word"* ]]; then COMPREPLY+=("$(printf %q "$line")"); fi
  done
}

_tagwright() {
  local word=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD - 1]} command=
  COMPREPLY=()
  # Bash splits --flag=value into three words.
  if [[ $word == = ]]; then word=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD - 2]}; fi
  if ((COMP_CWORD > 1)); then command=\${COMP_WORDS[1]}; fi
  case $command in
${branches.join('\n')}
  esac
}

# With nothing to offer, Bash completes a path.
complete -o default -F _tagwright tagwright`;
}

function branch(pattern: string, { flags }: Outline, argument: Value | undefined): string {
  const allFlags = offer({ kind: 'choices', choices: flags.flatMap(({ names }) => names) });
  const values = flags.flatMap(({ names, value, optional }) =>
    value
      ? [`${names.map((name) => `${name}:${optional ? `|${name}:[!-]*` : '*'}`).join('|')}) ${offer(value)} ;;`]
      : [],
  );
  const cases = [...values, `*:-*) ${allFlags} ;;`, `*) ${argument ? offer(argument) : allFlags} ;;`];
  return [
    `    ${pattern})`,
    '      case $previous:$word in',
    ...cases.map((line) => `        ${line}`),
    '      esac ;;',
  ].join('\n');
}

function offer(value: Value): string {
  if (value.kind === 'choices') return `_tagwright_offer < <(printf '%s\\n' ${shellLine(value.choices)})`;
  if (value.kind === 'revision') return `_tagwright_offer < <(${LIST_REVISIONS})`;
  return value.kind === 'text' ? 'compopt +o default 2>/dev/null' : ':';
}
