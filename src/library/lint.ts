import type { MessageReport } from '../jobs/lint/report/json.js';

export type LintResult = Pick<MessageReport, 'valid' | 'errors' | 'warnings'>;

/** Judges one message by the rules in force in `cwd`, which is by default the current folder. */
export async function lintMessage(message: string, { cwd }: { readonly cwd?: string } = {}): Promise<LintResult> {
  const { valid, errors, warnings } = await (await import('../jobs/lint/folder.js')).lintMessage(message, { cwd });
  return { valid, errors, warnings };
}
