import type { Verdict } from './problem.js';
import type { Rules } from './rules.js';

// "wip", "WIP: search", "[WIP] search", the "--wip--" of Oh My Zsh, and gitmoji's sign for it.
const WORK_IN_PROGRESS = /^(?:(?:--|\[)?wip(?![a-z\d])|🚧|:construction:)/i;

export const HOW_TO_ALLOW = 'To allow work in progress on topic branches, set "lint.allowWip" to true.';

export function isWorkInProgress(text: string): boolean {
  return WORK_IN_PROGRESS.test(text);
}

/** The rules for a commit that is being made, or that goes to a topic branch. */
export function whileWorking(rules: Rules): Rules {
  const { commitlint, allowsWip } = rules;
  return allowsWip
    ? { ...rules, commitlint: { ...commitlint, ignores: [...commitlint.ignores, isWorkInProgress] } }
    : rules;
}

/** Has the refusal of work in progress name the setting. A guess at its type would only be in the way. */
export function namingTheSetting(verdict: Verdict, { allowsWip }: Rules): Verdict {
  const first = verdict.problems.find(({ level, correction }) => level === 'error' && correction?.isGuess !== false);
  if (!first || !isWorkInProgress(verdict.text)) return verdict;
  const setting = allowsWip ? '"lint.allowWip" lets work in progress reach topic branches only.' : HOW_TO_ALLOW;
  const named = { ...first, correction: undefined, advice: [first.advice, setting].filter(Boolean).join('\n') };
  return { ...verdict, problems: verdict.problems.map((problem) => (problem === first ? named : problem)) };
}
