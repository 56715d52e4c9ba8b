import { colour } from '../../core/text/colour.js';
import { counted, printable, shortHash } from '../../core/text/printable.js';
import { describeDifference, fileDifferences } from '../adopt/differences.js';
import type { Proof } from '../adopt/prove.js';
import type { Replay } from './replay.js';

/** What `audit --json` prints. */
export interface Audit {
  readonly releases: {
    /** The stable releases that were replayed. */
    readonly checked: number;
    /** Those that were not: each package's first, and those made with `--as`. */
    readonly skipped: number;
    /** Newest first. */
    readonly disagreements: readonly Replay[];
  };
  readonly plans: {
    /** The last releases, which were planned again in full. */
    readonly checked: number;
    /** Those that would have other tags or files, newest first. */
    readonly differences: readonly Proof[];
  };
  readonly messages: {
    readonly checked: number;
    readonly complying: number;
    /** Those that Git or a forge wrote, and those that `lint.exempt` names. */
    readonly skipped: number;
    /** How many messages each rule refuses, most first. */
    readonly rules: readonly { readonly name: string; readonly messages: number }[];
  };
}

const LONGEST_SUBJECT = 72;

export function explainAudit({ releases, plans, messages }: Audit): string {
  return [...releaseLines(releases), '', ...planLines(plans), ...messageLines(messages)].join('\n');
}

function releaseLines({ checked, skipped, disagreements }: Audit['releases']): string[] {
  const agreeing = checked - disagreements.length;
  const width = disagreements.reduce((widest, { tag }) => Math.max(widest, tag.length), 0);
  return [
    checked === 0
      ? `${colour.bold('Releases')}  none to replay`
      : `${colour.bold('Releases')}  ${share(agreeing, checked)} have the version that their commits call for`,
    ...disagreements.map((replay) => `  ${colour.yellow(printable(replay.tag).padEnd(width))}  ${difference(replay)}`),
    ...aside(skipped, 'release', 'the first, and any made with --as'),
  ];
}

function difference({ previousTag, expected, expectedBump, reason }: Replay): string {
  const since = `since ${printable(previousTag)}`;
  if (expected === null) return `would not be released: no commit ${since} bumps`;
  const verdict = `would be ${expected}, a ${expectedBump} ${since}`;
  if (!reason) return `${verdict}, to follow another package`;
  const { commit, subject } = reason;
  const shown = subject.length > LONGEST_SUBJECT ? `${subject.slice(0, LONGEST_SUBJECT - 1)}…` : subject;
  return `${verdict}  ${colour.dim(`${shortHash(commit)} ${printable(shown)}`)}`;
}

function planLines({ checked, differences }: Audit['plans']): string[] {
  if (checked === 0) return [];
  const verdict = `${share(checked - differences.length, checked)} recent releases come out with the same tags and files`;
  // A version that differs, and no more than that, has its line above.
  const untold = differences.filter((proof) => {
    const isOneTag = proof.tags.length === 1 && proof.planned.length <= 1;
    return !isOneTag || proof.refusal || fileDifferences(proof).length > 0;
  });
  return [
    `${colour.bold('Plans')}     ${verdict}`,
    ...untold.map((proof) => `  ${printable(describeDifference(proof))}`),
    '',
  ];
}

function messageLines({ checked, complying, skipped, rules }: Audit['messages']): string[] {
  const width = String(rules[0]?.messages ?? '').length;
  return [
    `${colour.bold('Messages')}  ${checked === 0 ? 'none to check' : `${share(complying, checked)} comply`}`,
    ...rules.map(({ name, messages }) => `  ${String(messages).padStart(width)} refused by ${printable(name)}`),
    ...aside(skipped, 'message', 'written by Git or a forge, or exempt'),
  ];
}

/** Rounds down, so that 100% means all. */
function share(part: number, whole: number): string {
  return `${part} of ${whole} (${Math.floor((part * 100) / whole)}%)`;
}

function aside(count: number, noun: string, why: string): string[] {
  return count === 0 ? [] : [colour.dim(`  ${counted(count, noun)} not counted: ${why}`)];
}
