import { TagwrightError } from '../../core/errors/error.js';
import { counted, printable } from '../../core/text/printable.js';
import { findRepository, type Repository } from '../../io/git/repository.js';
import { runningCommit } from '../../io/git/running-commit.js';
import type { Project } from '../../project/open.js';
import { retryLine, saveDraft } from '../commit/draft.js';
import type { Fixed } from '../lint/fix.js';
import type { Verdict } from '../lint/problem.js';
import { formatReport } from '../lint/report/format.js';
import { explainFixes, explainProblems, rowsOf } from '../lint/report/text.js';
import type { Rules } from '../lint/rules.js';

/** What leaves room for the way out, on a screen of 24 rows. */
const ROWS = 17;

/** Tells what was repaired and what is wrong, and saves a message that is refused. */
export async function notesOn(outcome: Fixed, { repository }: Project, { commitlint }: Rules): Promise<string[]> {
  const { verdict } = outcome;
  const shown = fewProblems(verdict);
  const left = verdict.problems.length - shown.problems.length;
  const report = await formatReport([shown], { format: 'text', isRange: false, helpUrl: commitlint.helpUrl });
  const more = left > 0 ? `… and ${counted(left, 'more problem')}` : '';
  const saved = verdict.valid ? [] : saveForRetry(repository, verdict.text);
  return [explainFixes(outcome), report, more, ...saved.map((line) => `  ${line}`)].filter(Boolean);
}

/** As many problems as fit a screen, errors before warnings. */
function fewProblems(verdict: Verdict): Verdict {
  const ranked = verdict.problems.toSorted((a, b) => Number(b.level === 'error') - Number(a.level === 'error'));
  for (let count = Math.min(ranked.length, ROWS); ; count--) {
    const few = { ...verdict, problems: verdict.problems.filter((problem) => ranked.indexOf(problem) < count) };
    if (count <= 1 || rowsOf(explainProblems(few)) <= ROWS) return few;
  }
}

/** Saves the message, and has `error` say so. */
export function savingDraft(error: unknown, cwd: string, message: string): unknown {
  const repository = error instanceof TagwrightError && message !== '' && findRepository(cwd);
  if (!repository) return error;
  const hint = [error.hint, ...saveForRetry(repository, message)].join('\n');
  return new TagwrightError(error.code, error.status, { message: error.message, hint });
}

/** Some of Git's flags leave no trace that a hook could see, so the command is never given as the whole of it. */
function saveForRetry(repository: Repository, message: string): string[] {
  saveDraft(repository, message);
  const running = runningCommit(repository);
  return [
    `Your message is saved. Edit it with: ${printable(retryLine(running))}`,
    `Repeat any other flags or paths that you gave Git${running.amend ? '' : ', such as --amend,'} after "--".`,
  ];
}
