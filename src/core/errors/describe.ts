import { inTurn, ownCommand } from '../text/hints.js';
import { suggest } from '../text/nearest.js';
import { defineError } from './error.js';

const ONLY_IN_5 = /^(?:NuGet(?:Version|PreReleaseTag)(?:V2)?|LegacySemVer|\w+Padded)$/i;

export const unknownVariable = defineError(
  'unknown-variable',
  2,
  (name: string, origin: string, known: readonly string[]) => ({
    message: `${origin} names "${name}", which is not a variable.`,
    hint: ONLY_IN_5.test(name)
      ? 'Only GitVersion 5.x has it. Add --compat 5, or set "compat" to 5.'
      : suggest(name, known),
  }),
);

export const unknownFormat = defineError('unknown-format', 2, (name: string, known: readonly string[]) => ({
  message: `"${name}" is neither a format nor a template such as "{Major}.{Minor}".`,
  hint: suggest(name, known),
}));

export const unsetVariable = defineError('unset-variable', 2, (name: string, origin: string) => ({
  message: `${origin} uses the environment variable ${name}, which is not set.`,
  hint: `Set it, or give it a fallback: {env:${name} ?? "none"}`,
}));

export const invalidTemplate = defineError('invalid-template', 2, (origin: string, placeholder: string) => ({
  message: `${origin} has an incomplete placeholder: ${placeholder}`,
  hint: 'Write {Variable}, {Variable:specifier} or {env:NAME ?? "fallback"}.',
}));

export const notInCi = defineError('not-in-ci', 2, (name: string) => ({
  message: `${name} is not set, so the variables have nowhere to go.`,
  hint: 'Run this in a job of that CI system, which sets it. In a container, pass it in.',
}));

export const ciUnreachable = defineError('ci-unreachable', 1, (url: string, cause: string) => ({
  message: `The CI system's agent did not accept ${url}: ${cause}`,
  hint: 'Run this on the build machine itself, where APPVEYOR_API_URL leads to the agent.',
}));

export const cloneFirst = defineError('clone-first', 2, () => ({
  message: 'tagwright reads a repository on disk, and does not download one.',
  hint: `Clone it first, and give its folder: ${inTurn('git clone URL FOLDER', ownCommand('gitversion', 'FOLDER'))}`,
}));
