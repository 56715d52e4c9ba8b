import { commitFailed, messageRefused, noTerminal } from '../../core/errors/prompt.js';
import { cancelled } from '../../core/errors/usage.js';
import type { Answers } from '../../core/message/compose.js';
import { type CommitCall, commitFixup, commitWith, contentsOf, isFixup, stageHunks } from '../../io/git/own-commit.js';
import { requireIdentity, requireWorkTree } from '../../io/git/repository.js';
import { type Asker, onTerminal } from '../../io/prompt/asker.js';
import { hasTerminal } from '../../io/prompt/keyboard.js';
import { previewOf } from '../../io/prompt/preview.js';
import { print, tell } from '../../io/terminal/output.js';
import { openProject, type Project } from '../../project/open.js';
import type { Verdict } from '../lint/problem.js';
import { explainProblems } from '../lint/report/text.js';
import { loadRules } from '../lint/rules.js';
import { whileWorking } from '../lint/work-in-progress.js';
import { type Composer, createComposer, judgeAnswers, writeAnswers } from './composer.js';
import { describeConsequence } from './consequence.js';
import { discardDraft, retryLine, saveDraft } from './draft.js';
import { type AnswerFlags, answersFromFlags, givesHeader } from './flags.js';
import { type GitFlags, gitArguments } from './git-flags.js';
import { conduct, type Outcome } from './interview.js';
import { TOPICS, whatIsLacking } from './refusal.js';
import { pickContents } from './staging.js';
import { startingAnswers } from './start.js';
import { gatherSuggestions } from './suggestions.js';

export interface CommitOptions extends AnswerFlags, GitFlags {
  readonly retry?: boolean;
  readonly amend?: boolean;
  readonly edit?: boolean;
  readonly patch?: boolean;
  readonly dryRun?: boolean;
}

/** The commit that a message is wanted for. */
interface Planned {
  readonly project: Project;
  readonly composer: Composer;
  readonly paths: readonly string[];
  readonly amend: boolean;
}

/** Composes a message from flags and questions, and commits it. `words` are paths, and further flags for Git. */
export async function commit(cwd: string, options: CommitOptions, words: readonly string[]): Promise<void> {
  const project = await openProject(cwd);
  const { repository } = project;
  const { retry, dryRun, patch } = options;
  const pathspecs = patch ? words.filter((word) => !word.startsWith('-')) : [];
  const args = [...gitArguments(options), ...words.filter((word) => !pathspecs.includes(word))];
  const call = { repository, cwd, args: [...(options.amend ? ['--amend'] : []), ...args] };
  const amend = call.args.includes('--amend');

  // Whatever would stop the commit is said before anything is typed.
  requireWorkTree(repository);
  const composer = createComposer(whileWorking(await loadRules(project)), project.config.prompt);
  const given = answersFromFlags(options, composer);
  const origin = retry ? 'draft' : amend ? 'head' : 'blank';
  const start = await startingAnswers(call, { origin, given, hasHeader: givesHeader(options, composer) }, composer);
  if (!dryRun) requireIdentity(repository);
  if (!dryRun && patch) stageHunks(cwd, pathspecs);
  const contents = contentsOf(call);
  const mustPick = contents.isEmpty && !amend && !dryRun;
  const canAsk = hasTerminal() && options.edit !== false;
  const withAsker = <Result>(isWanted: boolean, work: (asker?: Asker) => Promise<Result>): Promise<Result> =>
    canAsk && isWanted ? onTerminal(repository, work) : work();
  if (isFixup(call)) {
    if (mustPick) await withAsker(true, (asker) => pickContents(call, [], asker));
    return fixUp(call, options);
  }

  // As in Git, --no-verify leaves a message unchecked.
  const isUnchecked = options.verify === false && Boolean(given.subject);
  const lacking = isUnchecked ? undefined : await whatIsLacking(start, composer);
  const asks = canAsk && (lacking !== undefined || !given.subject);
  const save = (answers: Answers): boolean => {
    if (dryRun || !answers.subject) return false;
    saveDraft(repository, writeAnswers(answers, composer));
    return true;
  };
  const { answers, confirmed, isSaved } = await withAsker(asks || mustPick, async (asker) => {
    const { paths } = mustPick ? await pickContents(call, save(start) ? ['--retry'] : [], asker) : contents;
    const planned = { project, composer, amend, paths };
    if (lacking && !asker) throw noTerminal(lacking, composer.rules.style);
    const outcome = asks && asker ? await ask(asker, start, given, planned) : await judge(start, planned);
    // Saved while signals are still held: a terminal that closes sends SIGHUP, and Ctrl-C in a hook ends this process too.
    return { ...outcome, isSaved: save(outcome.answers) };
  });

  const hint = (): string =>
    isSaved
      ? `Your message is saved. Reopen it with: ${retryLine({ amend: options.amend, args })}`
      : 'Nothing was committed.';
  if (!confirmed && !isUnchecked) throw asks ? cancelled(hint()) : messageRefused(hint());
  const message = writeAnswers(answers, composer);
  if (dryRun) return print(message);
  if (!commitWith(call, message)) throw commitFailed(hint());
  discardDraft(repository);
}

/** Git writes this message itself, so there is nothing to ask. */
function fixUp(call: CommitCall, { message, dryRun }: CommitOptions): void {
  const flags = [...(message ? [`--message=${message}`] : []), ...(dryRun ? ['--dry-run'] : [])];
  if (!commitFixup(call, flags)) throw commitFailed('Fix what Git reports, and run this again.');
}

async function ask(asker: Asker, start: Answers, given: Answers, planned: Planned): Promise<Outcome> {
  const { project, composer, paths } = planned;
  const suggestions = await gatherSuggestions(project, { staged: paths, allowed: composer.rules.scopes });
  const answered = [...project.config.prompt.skip, ...TOPICS.filter((topic) => topic in given)];
  if (given.level && !start.type) answered.push('type');
  const settled = start.source === undefined ? answered : TOPICS;
  const preview = async (verdict: Verdict): Promise<string> =>
    previewOf(verdict.text, await remarksOn(verdict, planned));
  return conduct(start, { asker, composer, suggestions, settled, preview, confirmation: 'Commit?' });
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
