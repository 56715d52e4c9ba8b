import { resolve } from 'node:path';
import { findReleaseAs } from '../../core/message/release-as.js';
import { openRepository } from '../../io/git/repository.js';
import { loadProject } from '../../project/open.js';
import { checkMessage } from '../lint/check.js';
import { readMessageFile, writeMessageFile } from '../lint/message-file.js';
import { loadRules } from '../lint/rules.js';
import { whileWorking } from '../lint/work-in-progress.js';
import { lineWarning } from './line-warning.js';
import type { HookOutcome } from './outcome.js';

export async function commitMsgHook(cwd: string, path: string): Promise<HookOutcome> {
  const file = await readMessageFile(resolve(cwd, path), cwd);
  try {
    const repository = openRepository(cwd);
    const project = await loadProject(repository);
    const rules = whileWorking(await loadRules(project, { cwd }));
    // Git tells its hooks who the author is.
    const author = { name: process.env.GIT_AUTHOR_NAME ?? '', email: process.env.GIT_AUTHOR_EMAIL ?? '' };
    const text = rules.isExempt({ hash: '', author, time: Number.POSITIVE_INFINITY }) ? '' : file.message;
    const { verdict: worded, fixed } = project.config.lint.fix
      ? await (await import('../lint/fix.js')).fixMessage(text, rules)
      : { verdict: await checkMessage(text, rules), fixed: [] };
    const footer = findReleaseAs(worded.text);
    const verdict = footer?.version
      ? await (await import('./chosen-version.js')).withChoiceChecked(worded, footer, project, rules)
      : worded;
    const message = fixed.length > 0 ? verdict.text : file.message;
    if (file.isMisleading || fixed.length > 0) await writeMessageFile(file, message);

    const notes: string[] = [];
    if (verdict.problems.length > 0 || fixed.length > 0) {
      notes.push(...(await (await import('./commit-msg-notes.js')).notesOn({ verdict, fixed }, project, rules)));
    }
    if (verdict.valid) notes.push(...(await lineWarning(project, message, rules)));
    return { passed: verdict.valid, notes };
  } catch (error) {
    // A broken configuration stops the commit too, and the message is not at fault.
    throw await (await import('./commit-msg-notes.js')).savingDraft(error, cwd, file.message);
  }
}
