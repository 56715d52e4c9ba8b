import { type Answers, composeHeader } from '../../core/message/compose.js';
import type { Refusal } from '../../io/prompt/text-field.js';
import { applyRepair, type Problem } from '../lint/problem.js';
import { type Composer, judgeAnswers } from './composer.js';
import { SAMPLE_SUBJECT } from './header-form.js';

/** The questions, in the order that they are asked. */
export const TOPICS = ['type', 'scope', 'subject', 'body', 'breaking', 'level', 'issues'] as const;

export type Topic = (typeof TOPICS)[number];

const OWNERS: readonly (readonly [Topic, RegExp])[] = [
  ['type', /^type-/],
  ['scope', /^scope-/],
  ['subject', /^(?:subject|header)-/],
  ['body', /^body-/],
  ['level', /^semver-conflict$/],
  ['issues', /^(?:references-|footer-empty$)/],
];
const MOST_REPAIRS = 5;

/** What has to be asked for. An answer that is there but wrong is not lacking. */
export async function whatIsLacking(answers: Answers, composer: Composer): Promise<string | undefined> {
  const { subject, type, scope, level } = answers;
  if (!subject) return 'a subject';
  if (scope && !type) return 'a type';
  if (level) return undefined;
  const { style } = composer.rules;
  const { problems } = await judgeAnswers(answers, composer);
  const missing = style === 'semver' ? 'semver-marker' : !type && 'type-empty';
  if (!problems.some((problem) => problem.name === missing && problem.level === 'error')) return undefined;
  return style === 'semver' ? 'a bump' : 'a type';
}

/** Whether a question has to be asked, as its answer is wrong or lacking. */
export async function isNeeded(topic: Topic, answers: Answers, composer: Composer): Promise<boolean> {
  if (topic === 'type' && !composer.form.hasType) return false;
  if (await refusalAt(topic, answers, composer)) return true;
  if (topic !== 'type' && topic !== 'level') return false;
  const lacking = await whatIsLacking(answers, composer);
  // An empty type is the choice of a level in its place.
  const owner = lacking === 'a bump' || answers.type === '' ? 'level' : 'type';
  return (lacking === 'a type' || lacking === 'a bump') && owner === topic;
}

/** Why the answer to one question cannot stand. What another question has to fix is left to that question. */
export async function refusalAt(topic: Topic, answers: Answers, composer: Composer): Promise<Refusal | undefined> {
  const problems = await problemsAt(topic, answers, composer);
  if (problems.length === 0) return undefined;
  const repair = await repaired(topic, answers, composer, MOST_REPAIRS);
  const sentences = problems.map(({ message, advice }) => {
    const sentence = `${message.charAt(0).toUpperCase()}${message.slice(1)}`.replace(/\.?$/, '.');
    return advice && repair === undefined ? `${sentence} ${advice}` : sentence;
  });
  return { reason: [...new Set(sentences)].join('\n'), repair };
}

async function problemsAt(topic: Topic, answers: Answers, composer: Composer): Promise<Problem[]> {
  const errorsWith = async (change: Answers): Promise<Problem[]> => {
    const { problems } = await judgeAnswers({ ...completed(topic, answers, composer), ...change }, composer);
    return problems.filter(({ level }) => level === 'error');
  };
  const errors = await errorsWith({});
  if (errors.length === 0) return [];
  // A rule that no question owns, such as a plugin's, is the matter of the answer without which it is met.
  const without = await errorsWith(topic === 'subject' ? { subject: SAMPLE_SUBJECT } : { [topic]: undefined });
  return errors.filter(({ name, message }) => {
    const owner = OWNERS.find(([, rules]) => rules.test(name))?.[0];
    // With no type, the subject is the whole header.
    if (topic === 'subject' && !answers.type && (owner === 'type' || owner === 'scope')) return true;
    if (owner) return owner === topic;
    return topic !== 'type' && !without.some((other) => other.name === name && other.message === message);
  });
}

/** Stands in for what is still to be asked, so that the message has its final form. */
function completed(topic: Topic, answers: Answers, { rules }: Composer): Answers {
  const awaitsLevel = TOPICS.indexOf(topic) < TOPICS.indexOf('level') && (!answers.type || rules.style === 'semver');
  return {
    ...answers,
    subject: topic === 'subject' ? answers.subject : answers.subject || SAMPLE_SUBJECT,
    level: answers.level ?? (awaitsLevel ? 'major' : undefined),
    issues: topic === 'issues' ? answers.issues : undefined,
  };
}

/** The answer with the linter's repairs made, where it is part of the header and they make it pass. */
async function repaired(topic: Topic, answers: Answers, composer: Composer, left: number): Promise<string | undefined> {
  if (topic !== 'type' && topic !== 'scope' && topic !== 'subject') return undefined;
  const answer = answers[topic] ?? '';
  const problems = await problemsAt(topic, answers, composer);
  if (problems.length === 0) return answer;
  const repair = problems.find((problem) => problem.repair)?.repair;
  if (!repair || left === 0) return undefined;
  const header = composeHeader(answers, composer.format);
  const offset = {
    type: header.indexOf(answer),
    scope: header.indexOf('(') + 1,
    subject: header.length - answer.length,
  };
  const [start, end] = [repair.start - offset[topic], repair.end - offset[topic]];
  if (start < 0 || end > answer.length) return undefined;
  return repaired(topic, { ...answers, [topic]: applyRepair(answer, { ...repair, start, end }) }, composer, left - 1);
}
