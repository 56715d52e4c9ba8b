import { defineError } from './error.js';

export const unreadableConfig = defineError('config-unreadable', 2, (file: string, cause: string) => ({
  message: `${file} cannot be read: ${cause}`,
  hint: 'Fix the file. Nothing falls back to defaults while it is broken.',
}));

export const invalidConfig = defineError('config-invalid', 2, (file: string, problem: string, hint: string) => ({
  message: `${file}: ${problem}`,
  hint,
}));

export const configTooLarge = defineError('config-too-large', 2, (file: string, excess: string) => ({
  message: `${file} is ${excess}.`,
  hint: 'Check that this is the configuration file you meant, and trim it.',
}));

export const ambiguousConfig = defineError('config-ambiguous', 2, (files: readonly string[]) => ({
  message: `There is more than one configuration: ${files.join(' and ')}.`,
  hint: 'Move the settings into one of them, and remove the rest.',
}));
