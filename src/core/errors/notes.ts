import { ownCommand } from '../text/hints.js';
import { defineError } from './error.js';

export const missingTemplate = defineError('template-missing', 2, (path: string) => ({
  message: `There is no template at ${path}.`,
  hint: 'Check the path. That of "changelog.template" starts at the root of the repository.',
}));

export const brokenTemplate = defineError('template-broken', 2, (file: string, cause: string) => ({
  message: `The template ${file} cannot be used: ${cause}`,
  hint: `Fix it. To see the data that a template gets, run: ${ownCommand('changelog', '--json')}`,
}));
