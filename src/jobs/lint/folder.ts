import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { wrongUsage } from '../../core/errors/usage.js';
import { cleanMessage } from '../../core/message/clean.js';
import { findRepository, type Repository } from '../../io/git/repository.js';
import { configWarnings } from '../../project/config-warnings.js';
import { loadProject } from '../../project/open.js';
import { checkMessage } from './check.js';
import { type MessageReport, reportMessage } from './report/json.js';
import { loadFolderRules, loadRules, type RuleSource, type Rules } from './rules.js';

/** Where `lint` runs. A message can be checked outside a repository too. */
export interface LintFolder {
  readonly cwd: string;
  readonly repository?: Repository;
  readonly rules: Rules;
  /** Warns of what is wrong with the settings that bear on commits already made. */
  readonly warnings?: () => string[];
}

export async function openLintFolder({ cwd: given = '.', file }: RuleSource): Promise<LintFolder> {
  const cwd = resolve(given);
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    throw wrongUsage(`There is no folder ${given}.`, 'Name a folder of the project.');
  }
  const repository = findRepository(cwd);
  if (!repository) return { cwd, rules: await loadFolderRules(cwd, file) };
  const project = await loadProject(repository);
  return { cwd, repository, rules: await loadRules(project, { cwd, file }), warnings: () => configWarnings(project) };
}

/** Judges one message by the rules in force in a folder, as `tagwright lint --format json` does for stdin. */
export async function lintMessage(message: string, source: RuleSource = {}): Promise<MessageReport> {
  const { rules } = await openLintFolder(source);
  return reportMessage(await checkMessage(cleanMessage(message, { cleanup: 'whitespace' }).message, rules));
}
