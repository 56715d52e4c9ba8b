import { validateConfig } from '../../src/core/settings/validate.js';
import { checkMessage } from '../../src/jobs/lint/check.js';
import { compileRules } from '../../src/jobs/lint/rules.js';

export const CONVENTIONAL = { extends: ['@commitlint/config-conventional'] };

export interface Setup {
  /** tagwright's own settings. */
  settings?: object;
  commitlint?: object;
}

/** The rules in force under a configuration that is in no file. */
export function rulesUnder({ settings = {}, commitlint }: Setup = {}) {
  const loaded = { config: validateConfig(settings, 'settings'), source: { file: 'settings', settings } };
  return compileRules(loaded, commitlint && { path: '/config.js', name: 'config.js', content: commitlint });
}

/** The names of the rules that a message breaks. A warning's name ends in "?". */
export async function broken(message: string, setup?: Setup) {
  const { problems } = await checkMessage(message, await rulesUnder(setup));
  return problems.map(({ name, level }) => (level === 'warning' ? `${name}?` : name));
}
