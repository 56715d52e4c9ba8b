import { anyCommand, gitCommand, inTurn, ownCommand } from '../text/hints.js';
import { shortHash } from '../text/printable.js';
import { defineError } from './error.js';

export const unreadableMessage = defineError('message-unreadable', 2, (file: string, cause: string) => ({
  message: `The message in ${file} cannot be read: ${cause}.`,
  hint: 'Name the file that holds the message. A commit-msg hook gets it as "$1".',
}));

export const messageTooLarge = defineError('message-too-large', 1, () => ({
  message: 'The message is larger than 1 MiB.',
  hint: 'Check that this is the text you meant. Logs and data belong in a file of the commit.',
}));

export const unknownEncoding = defineError('unknown-encoding', 2, (name: string) => ({
  message: `Git's i18n.commitEncoding is "${name}", which tagwright cannot decode.`,
  hint: 'Correct the name, or write messages in UTF-8 and run: git config i18n.commitEncoding UTF-8',
}));

/** By the package manager that starts tagwright here, as another would leave a second lockfile. */
function installCommand(name: string): string {
  const manager = /^(?:pnpm|yarn|bun)/.exec(ownCommand())?.[0];
  return anyCommand(...(manager ? [manager, 'add'] : ['npm', 'install']), '-D', name);
}

export const missingModule = defineError('config-module-missing', 2, (file: string, name: string) => ({
  message: `${file} needs "${name}", which was not found.`,
  hint: name.startsWith('.')
    ? 'Correct the path.'
    : `Install your dependencies, or add it with: ${installCommand(name)}`,
}));

export const wrongModuleStyle = defineError('config-module-style', 2, (file: string, style: 'CommonJS' | 'ESM') => ({
  message:
    style === 'CommonJS'
      ? `${file} is written as CommonJS, but Node loads it as an ES module.`
      : `${file} is written as an ES module, but Node loads it as CommonJS.`,
  hint: `Rename it to end in ${style === 'CommonJS' ? '.cjs' : '.mjs'}.`,
}));

interface LowTag {
  readonly tag: string;
  readonly due: string;
  readonly base: string;
  readonly cause?: { readonly hash: string; readonly subject: string };
}

export const tagTooLow = defineError('tag-too-low', 1, ({ tag, due, base, cause }: LowTag) => ({
  message: `${tag} is too low: the commits since ${base} call for ${due}${cause ? ` (${shortHash(cause.hash)} ${cause.subject})` : ''}.`,
  hint: `Release in its place with: ${inTurn(gitCommand('tag', '--delete', tag), ownCommand('release'))}\nTo choose a lower version on purpose, add --as VERSION.`,
}));

export const codeOnServer = defineError('config-runs-code', 2, (file: string, problem: string) => ({
  message: `${file} ${problem}, and a server runs no code that a push can choose.`,
  hint: "Write the rules as JSON or YAML, or have the server's owner put a configuration in the bare repository's folder.",
}));
