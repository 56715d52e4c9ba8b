import { causeOf } from '../../core/errors/error.js';
import { type Answers, decomposeMessage } from '../../core/message/compose.js';
import { colour } from '../../core/text/colour.js';
import { printable } from '../../core/text/printable.js';
import { tell } from '../../io/terminal/output.js';
import type { Verdict } from '../lint/problem.js';
import { Interrupted } from './asker.js';
import { type Composer, judgeAnswers } from './composer.js';
import { QUESTIONS, type Setting } from './questions.js';
import { refusalAt, TOPICS, type Topic } from './refusal.js';

export interface Interview extends Setting {
  /** What is not asked at first, because a flag or a setting has answered it. */
  readonly settled: readonly Topic[];
  readonly preview: (verdict: Verdict) => Promise<void>;
}

export interface Outcome {
  /** Also when it was not confirmed: they hold all that was typed. */
  readonly answers: Answers;
  readonly confirmed: boolean;
}

const ACTIONS = [
  { value: 'confirm', title: 'Yes' },
  { value: 'again', title: 'Edit the answers' },
  { value: 'editor', title: 'Open in an editor' },
  { value: 'cancel', title: 'No, cancel' },
] as const;

/** Asks, previews, and goes round again until the user confirms a valid message or gives up. */
export async function conduct(start: Answers, interview: Interview): Promise<Outcome> {
  const { asker, composer } = interview;
  let answers = start;
  let current: Topic | undefined;
  const askAllBut = async (settled: readonly Topic[]): Promise<void> => {
    for (current of TOPICS) {
      const isWanted = !settled.includes(current) && applies(current, answers, composer);
      if (!isWanted && !(await refusalAt(current, answers, composer))) continue;
      answers = { ...answers, ...(await QUESTIONS[current](answers, interview)) };
    }
    current = undefined;
  };

  try {
    for (let settled = interview.settled; ; ) {
      await askAllBut(settled);
      // A later answer may spoil an earlier one, as when the "!" of a break makes the header too long.
      if (settled !== TOPICS) await askAllBut(TOPICS);
      const verdict = await judgeAnswers(answers, composer);
      await interview.preview(verdict);
      const action = await asker.menu(verdict.valid ? 'Commit?' : 'What now?', ACTIONS.slice(verdict.valid ? 0 : 1));
      if (action === 'confirm' || action === 'cancel') return { answers, confirmed: action === 'confirm' };
      if (action === 'editor') answers = edited(verdict.text, interview) ?? answers;
      settled = action === 'editor' ? TOPICS : [];
    }
  } catch (thrown) {
    if (!(thrown instanceof Interrupted)) throw thrown;
    return { answers: current && thrown.typed ? { ...answers, [current]: thrown.typed } : answers, confirmed: false };
  }
}

/** A question outside the style in use is still asked where there is an answer to change. */
function applies(topic: Topic, { type, breaking, level, issues }: Answers, { rules }: Composer): boolean {
  const isTyped = Boolean(type);
  return {
    type: isTyped || rules.style !== 'semver',
    scope: isTyped && rules.scope !== 'forbidden',
    subject: true,
    body: true,
    breaking: isTyped || breaking !== undefined,
    level: !isTyped || rules.style === 'semver' || level !== undefined,
    issues: isTyped || Boolean(issues),
  }[topic];
}

/** Undefined where the editor failed or was left empty: as in Git, that calls the edit off. */
function edited(message: string, { asker }: Setting): Answers | undefined {
  try {
    const text = asker.edit(message);
    return text ? decomposeMessage(text) : undefined;
  } catch (thrown) {
    tell(colour.red(printable(causeOf(thrown))));
    return undefined;
  }
}
