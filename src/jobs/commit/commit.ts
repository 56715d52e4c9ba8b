import wrapAnsi from 'wrap-ansi';
import { commitFailed, messageRefused, noTerminal, nothingStaged } from '../../core/errors/prompt.js';
import { cancelled } from '../../core/errors/usage.js';
import { type Answers, composeMessage } from '../../core/message/compose.js';
import { colour } from '../../core/text/colour.js';
import { commitWith, contentsOf } from '../../io/git/own-commit.js';
import { requireIdentity, requireWorkTree } from '../../io/git/repository.js';
import { print, tell } from '../../io/terminal/output.js';
import { openProject, type Project } from '../../project/open.js';
import type { Verdict } from '../lint/problem.js';
import { explainProblems } from '../lint/report/text.js';
import { loadRules } from '../lint/rules.js';
import { onTerminal } from './asker.js';
import { type Composer, createComposer, judgeAnswers } from './composer.js';
import { describeConsequence } from './consequence.js';
import { discardDraft, saveDraft } from './draft.js';
import { hasTerminal, screen } from './fields/keyboard.js';
import { layOut, shown } from './fields/layout.js';
import { type AnswerFlags, answersFromFlags } from './flags.js';
import { conduct, type Outcome } from './interview.js';
import { TOPICS } from './refusal.js';
import { retryLine } from './retry-line.js';
import { startingAnswers, whatIsLacking } from './start.js';
import { gatherSuggestions } from './suggestions.js';

export interface CommitOptions extends AnswerFlags {
  readonly retry?: boolean;
  readonly amend?: boolean;
  readonly dryRun?: boolean;
}

/** The commit that a message is wanted for. */
interface Planned {
  readonly project: Project;
  readonly composer: Composer;
  readonly paths: readonly string[];
  readonly amend: boolean;
}

interface Composed {
  readonly message: string;
  readonly confirmed: boolean;
  readonly isSaved: boolean;
}

/** Composes a message from flags and questions, and commits it with `gitArgs`. */
export async function commit(cwd: string, options: CommitOptions, gitArgs: readonly string[]): Promise<void> {
  const project = await openProject(cwd);
  const { repository } = project;
  const { retry, dryRun } = options;
  const call = { repository, cwd, args: [...(options.amend ? ['--amend'] : []), ...gitArgs] };
  const amend = call.args.includes('--amend');

  // Whatever would stop the commit is said before anything is typed.
  requireWorkTree(repository);
  const composer = createComposer(await loadRules(project), project.config.prompt);
  const given = answersFromFlags(options);
  const start = await startingAnswers(call, retry ? 'draft' : amend ? 'head' : 'blank', given, composer);
  const { paths, isEmpty } = contentsOf(call);
  if (!dryRun && isEmpty && !amend) throw nothingStaged(retry ? 'tagwright commit --retry' : 'tagwright commit');
  if (!dryRun) requireIdentity(repository);

  const planned = { project, composer, paths, amend };
  const lacking = await whatIsLacking(start, composer);
  if (lacking && !hasTerminal()) throw noTerminal(lacking, composer.rules.style);
  const asks = hasTerminal() && (lacking !== undefined || !given.subject);

  // Saved before Git starts, as Ctrl-C during a hook ends this process too.
  const save = ({ answers, confirmed }: Outcome): Composed => {
    const message = composeMessage(answers, composer.format);
    const isSaved = !dryRun && Boolean(answers.subject);
    if (isSaved) saveDraft(repository, message);
    return { message, confirmed, isSaved };
  };
  const { message, confirmed, isSaved } = asks
    ? await ask(start, given, planned, save)
    : save(await judge(start, planned));
  const again = retryLine({ amend: options.amend, args: gitArgs });
  const hint = isSaved ? `Your message is saved. Reopen it with: ${again}` : 'Nothing was committed.';
  if (!confirmed) throw asks ? cancelled(hint) : messageRefused(hint);
  if (dryRun) return print(message);
  if (!commitWith(call, message)) throw commitFailed(hint);
  discardDraft(repository);
}

/** `save` runs while signals are still held: a terminal that closes ends the input first, and sends SIGHUP after. */
async function ask(
  start: Answers,
  given: Answers,
  planned: Planned,
  save: (outcome: Outcome) => Composed,
): Promise<Composed> {
  const { project, composer, paths } = planned;
  const suggestions = await gatherSuggestions(project, { staged: paths, allowed: composer.rules.scopes });
  const settled = [...project.config.prompt.skip, ...TOPICS.filter((topic) => topic in given)];
  if (given.level && !start.type) settled.push('type');
  const preview = async (verdict: Verdict): Promise<void> =>
    tell(`\n${framed(verdict.text)}\n\n${indented(await remarksOn(verdict, planned))}\n\n`);
  return onTerminal(project.repository, async (asker) =>
    save(await conduct(start, { asker, composer, suggestions, settled, preview })),
  );
}

async function judge(answers: Answers, planned: Planned): Promise<Outcome> {
  const verdict = await judgeAnswers(answers, planned.composer);
  tell((await remarksOn(verdict, planned)).join('\n'));
  return { answers, confirmed: verdict.valid };
}

async function remarksOn(verdict: Verdict, { project, composer, paths, amend }: Planned): Promise<string[]> {
  return [
    ...(verdict.problems.length > 0 ? [explainProblems(verdict)] : []),
    ...(verdict.valid
      ? await describeConsequence(project, composer.rules.bump, { message: verdict.text, paths, amend })
      : []),
  ];
}

/** The message behind a bar, which tells a row that the terminal wrapped from a line of the message's own. */
function framed(message: string): string {
  const headerEnd = `${message}\n`.indexOf('\n');
  const rows = layOut(message, screen.columns - 3).map(({ start, text }) => {
    const bar = start === 0 || message[start - 1] === '\n' ? '│' : '┆';
    return `${colour.gray(bar)} ${start < headerEnd ? colour.bold(shown(text)) : shown(text)}`.trimEnd();
  });
  return rows.join('\n');
}

function indented(lines: readonly string[]): string {
  return wrapAnsi(lines.join('\n'), screen.columns - 3).replace(/^/gm, '  ');
}
