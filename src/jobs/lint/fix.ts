import { commitBump } from '../../core/message/bump.js';
import { parseMessage } from '../../core/message/parse.js';
import { checkMessage, judgeMessage } from './check.js';
import { applyRepair, type Repair, type Verdict } from './problem.js';
import type { Rules } from './rules.js';

export interface Fixed {
  /** The verdict on the message as it now is. */
  readonly verdict: Verdict;
  /** The names of the rules whose repairs were made. */
  readonly fixed: readonly string[];
}

const MAX_REPAIRS = 200;

/** Makes each repair that is the only obvious one, and that leaves the bump as its author declared it. */
export async function fixMessage(text: string, rules: Rules): Promise<Fixed> {
  let verdict = await judgeMessage(text, rules);
  const fixed = new Set<string>();
  // Two rules may ask for opposite things, so no text is tried twice.
  const seen = new Set([verdict.text]);
  while (seen.size <= MAX_REPAIRS) {
    const before = verdict.text;
    const next = verdict.problems.find(
      ({ repair }) => repair && !seen.has(applyRepair(before, repair)) && isSafe(before, repair, rules),
    );
    if (!next?.repair) break;
    const after = applyRepair(before, next.repair);
    seen.add(after);
    const judged = await judgeMessage(after, rules);
    // A line that is wrapped may come to start with something like a token.
    if (next.repair.kind === 'tidy' && countSlips(judged) > countSlips(verdict)) continue;
    verdict = judged;
    fixed.add(next.name);
  }
  return {
    verdict: verdict.problems.length > 0 ? await checkMessage(verdict.text, rules) : verdict,
    fixed: [...fixed],
  };
}

function isSafe(text: string, repair: Repair, { bump: rules }: Rules): boolean {
  if (repair.kind === 'guess') return false;
  const before = commitBump(parseMessage(text), rules);
  const after = commitBump(parseMessage(applyRepair(text, repair)), rules);
  // Spelling brings out a declared bump, unless the message already declares another.
  const isDeclared = before.source === 'marker' || before.source === 'break';
  return after.bump === before.bump || (repair.kind === 'spelling' && !isDeclared);
}

function countSlips({ problems }: Verdict): number {
  return problems.filter(({ name }) => name === 'semver-marker' || name === 'breaking-footer').length;
}
