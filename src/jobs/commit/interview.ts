import { causeOf } from '../../core/errors/error.js';
import type { Answers } from '../../core/message/compose.js';
import { colour } from '../../core/text/colour.js';
import { printable } from '../../core/text/printable.js';
import { Interrupted, type MenuItem } from '../../io/prompt/asker.js';
import type { Verdict } from '../lint/problem.js';
import { type Composer, judgeAnswers, readAnswers } from './composer.js';
import { QUESTIONS, type QuestionContext } from './questions.js';
import { isNeeded, TOPICS, type Topic } from './refusal.js';

export interface Interview extends QuestionContext {
  /** What is asked only where the rules need it, because a flag, a setting or an earlier message has answered it. */
  readonly settled: readonly Topic[];
  /** The question under the preview, such as "Commit?". */
  readonly confirmation: string;
  readonly preview: (verdict: Verdict) => Promise<string>;
}

export interface Outcome {
  /** Also when it was not confirmed: they hold all that was typed. */
  readonly answers: Answers;
  readonly confirmed: boolean;
}

/** Where an interview stands. */
interface Progress {
  readonly answers: Answers;
  /** The questions that have been answered since the last preview, to which a step back leads. */
  readonly trail: readonly Topic[];
  /** The questions that are asked in their turn, whether or not the rules need them. */
  readonly wanted: readonly Topic[];
  /** The one that the user has asked for. */
  readonly chosen?: Topic;
}

const ACTIONS = [
  { value: 'confirm', title: 'Yes' },
  { value: 'change', title: 'Edit an answer' },
  { value: 'editor', title: 'Open in an editor' },
  { value: 'cancel', title: 'No, cancel' },
] as const;

/** Asks, previews, and goes round again until the user confirms a valid message or gives up. */
export async function conduct(start: Answers, interview: Interview): Promise<Outcome> {
  const wanted = TOPICS.filter((topic) => !interview.settled.includes(topic));
  let step: Progress | Outcome = { answers: start, trail: [], wanted };
  while (!('confirmed' in step)) {
    const topic: Topic | undefined = step.chosen ?? (await nextTopic(step, interview.composer));
    step = topic ? await ask(topic, step, interview) : await review(step, interview);
  }
  return step;
}

async function nextTopic({ answers, trail, wanted }: Progress, composer: Composer): Promise<Topic | undefined> {
  const last = placeOf(trail.at(-1));
  for (const topic of TOPICS.slice(last + 1)) {
    if (wanted.includes(topic) && applies(topic, answers, composer)) return topic;
    if (await isNeeded(topic, answers, composer)) return topic;
  }
  // A later answer may spoil an earlier one, as when the "!" of a break makes the header too long. One more try is all.
  for (const topic of TOPICS.slice(0, Math.max(0, last))) {
    if (trail.indexOf(topic) === trail.lastIndexOf(topic) && (await isNeeded(topic, answers, composer))) return topic;
  }
  return undefined;
}

async function ask(topic: Topic, progress: Progress, interview: Interview): Promise<Progress | Outcome> {
  const { answers, trail } = progress;
  // An earlier question is only returned to once all have had their turn.
  const wanted = placeOf(topic) < placeOf(trail.at(-1)) ? [] : progress.wanted;
  try {
    const changed = await QUESTIONS[topic](answers, { ...interview, canGoBack: trail.length > 0 });
    return { answers: { ...answers, ...changed }, trail: [...trail, topic], wanted };
  } catch (thrown) {
    if (!(thrown instanceof Interrupted)) throw thrown;
    const kept = thrown.typed === undefined ? answers : { ...answers, [topic]: thrown.typed };
    if (thrown.exit === 'cancel') return { answers: kept, confirmed: false };
    if (thrown.exit === 'skip') return { answers: kept, trail: [...trail, topic], wanted: [] };
    return stepBack({ answers: kept, trail, wanted });
  }
}

function stepBack({ answers, trail, wanted }: Progress): Progress {
  return { answers, trail: trail.slice(0, -1), wanted, chosen: trail.at(-1) };
}

function placeOf(topic: Topic | undefined): number {
  return topic ? TOPICS.indexOf(topic) : -1;
}

async function review(progress: Progress, interview: Interview): Promise<Progress | Outcome> {
  const { asker, composer, confirmation } = interview;
  const { answers, trail } = progress;
  const verdict = await judgeAnswers(answers, composer);
  asker.show(await interview.preview(verdict));
  const [label, items] = verdict.valid ? [confirmation, ACTIONS] : ['What now?', ACTIONS.slice(1)];
  for (let isChoosing = false; ; ) {
    try {
      const action = await asker.menu({ label, items, canGoBack: trail.length > 0 });
      if (action === 'editor') return { answers: edited(verdict.text, interview) ?? answers, trail: [], wanted: [] };
      if (action !== 'change') return { answers, confirmed: action === 'confirm' };
      isChoosing = true;
      const topic = await asker.menu({ label: 'Edit', items: listAnswers(answers, composer), canGoBack: true });
      return { answers, trail: [], wanted: [], chosen: topic };
    } catch (thrown) {
      if (!(thrown instanceof Interrupted)) throw thrown;
      if (thrown.exit === 'cancel') return { answers, confirmed: false };
      if (!isChoosing) return stepBack(progress);
      isChoosing = false;
    }
  }
}

function listAnswers(answers: Answers, composer: Composer): MenuItem<Topic>[] {
  return TOPICS.filter((topic) => applies(topic, answers, composer)).map((value) => {
    const text = value === 'breaking' && answers.breaking === '' ? 'yes' : (answers[value] ?? '');
    const name = value === 'level' ? 'Bump' : value.charAt(0).toUpperCase() + value.slice(1);
    return { value, title: `${name.padEnd(9)} ${text.replaceAll('\n', ' ')}`.trimEnd() };
  });
}

/** A question outside the style in use is still asked where there is an answer to change. */
function applies(topic: Topic, { type, breaking, level, issues }: Answers, composer: Composer): boolean {
  const { style, scope } = composer.rules;
  const isTyped = Boolean(type);
  return {
    type: isTyped || (style !== 'semver' && composer.form.hasType),
    scope: isTyped && scope !== 'forbidden' && composer.form.hasScope,
    subject: true,
    body: true,
    breaking: isTyped || breaking !== undefined,
    level: !isTyped || style === 'semver' || level !== undefined,
    issues: isTyped || Boolean(issues),
  }[topic];
}

/** Undefined where the editor failed or was left empty: as in Git, that calls the edit off. */
function edited(message: string, { asker, composer }: QuestionContext): Answers | undefined {
  try {
    const text = asker.edit(message);
    return text ? readAnswers(text, composer) : undefined;
  } catch (thrown) {
    asker.show(colour.red(printable(causeOf(thrown))));
    return undefined;
  }
}
