import { noObviousRepair } from '../../core/errors/reword.js';
import { colour } from '../../core/text/colour.js';
import { gitCommand } from '../../core/text/hints.js';
import { counted, printable, shortHash } from '../../core/text/printable.js';
import { firstLine } from '../../core/text/splice.js';
import { requireWorkTree } from '../../io/git/repository.js';
import { hasTerminal } from '../../io/prompt/keyboard.js';
import { print, warn } from '../../io/terminal/output.js';
import { openProject } from '../../project/open.js';
import { fixMessage } from '../lint/fix.js';
import type { CommitVerdict } from '../lint/range.js';
import { excerpt } from '../lint/report/text.js';
import { askForMessages } from './ask.js';
import { rewrite } from './rewrite.js';
import { holdersOf, surveyUnpushed } from './survey.js';

export interface RewordOptions {
  /** By default, what is checked out. */
  readonly branch?: string;
  readonly dryRun?: boolean;
}

/** Corrects obvious typos in the refused messages of a branch's unpushed commits, and asks about the rest. */
export async function reword(cwd: string, { branch, dryRun }: RewordOptions): Promise<void> {
  const project = await openProject(cwd);
  const { repository } = project;
  requireWorkTree(repository);
  const unpushed = await surveyUnpushed(project, cwd, branch);
  const { ref, tip, commits, rules, refused, obstacle } = unpushed;
  if (refused.length === 0) {
    if (obstacle) throw obstacle;
    return print(`No message is refused among ${counted(commits.length, 'unpushed commit')}.`);
  }

  const messages = new Map<string, string>();
  const unclear: CommitVerdict[] = [];
  for (const { commit, text } of refused) {
    const { verdict } = await fixMessage(text, rules);
    if (verdict.valid) messages.set(commit, verdict.text);
    else unclear.push({ ...verdict, commit });
  }
  if (!dryRun && unclear.length > 0 && hasTerminal()) {
    for (const [commit, message] of await askForMessages(project, rules, unclear)) messages.set(commit, message);
  }
  const copies = dryRun || messages.size === 0 ? undefined : rewrite(repository, unpushed, messages);

  for (const verdict of refused) print(describeChange(verdict, messages.get(verdict.commit)));
  if (dryRun) print('This was a dry run: nothing has changed.');
  if (copies) {
    const back = gitCommand('update-ref', ref, tip.slice(0, 12), copies.get(tip)?.slice(0, 12) ?? '');
    print(`${colour.green('✔')} ${counted(messages.size, 'message')} reworded. To go back: ${printable(back)}`);
    const others = new Set([...messages.keys()].flatMap((commit) => holdersOf(repository, commit, 'refs/heads/')));
    if (others.size > 0) warn(`The old commits are still on ${[...others].join(', ')}.`);
  }
  if (obstacle) throw obstacle;
  if (!dryRun && messages.size < refused.length) throw noObviousRepair(unclear.length, branch ? [branch] : []);
}

function describeChange(verdict: CommitVerdict, message: string | undefined): string {
  const [before, after] = [firstLine(verdict.text), firstLine(message ?? '')];
  const rules = new Set(verdict.problems.filter(({ level }) => level === 'error').map(({ name }) => name));
  const change =
    message === undefined
      ? colour.red(`needs a new message (${[...rules].join(', ')})`)
      : colour.green(after === before ? `corrected below the header (${[...rules].join(', ')})` : excerpt(after));
  return `${colour.yellow(shortHash(verdict.commit))} ${excerpt(before)}\n      → ${change}`;
}
