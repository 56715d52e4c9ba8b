import { isDeepStrictEqual } from 'node:util';
import {
  type Answers,
  composeHeader,
  composeMessage,
  decomposeMessage,
  type MessageFormat,
} from '../../core/message/compose.js';
import { findMarkers } from '../../core/message/marker.js';
import { parseMessage } from '../../core/message/parse.js';
import { strayWord } from '../../core/message/references.js';
import type { PromptSettings } from '../../core/settings/prompt.js';
import { firstLine } from '../../core/text/splice.js';
import { checkMessage } from '../lint/check.js';
import { type Problem, type Verdict, verdictOf } from '../lint/problem.js';
import type { Rules } from '../lint/rules.js';
import { findHeaderForm, type HeaderForm, partsOf, readsBack } from './header-form.js';

/** The rules in force, and the way of writing that keeps to them. */
export interface Composer {
  readonly rules: Rules;
  readonly form: HeaderForm;
  readonly format: MessageFormat;
}

const QUOTE_IT = 'To only mention it, put it in `backticks`.';

export function createComposer(rules: Rules, { emoji }: PromptSettings): Composer {
  const [level, when] = rules.commitlint.rules['subject-exclamation-mark'] ?? [];
  const form = findHeaderForm(rules);
  const format = {
    // A paragraph of the body that opens like a footer is held to the footers' limit.
    width: Math.min(rules.maxLength.bodyLine, rules.maxLength.footerLine),
    bang: form.hasBang && (!level || when !== 'never'),
    separator: form.separator,
    emojis: new Map(emoji ? rules.types.map((type) => [type.name, type.emoji]) : []),
  };
  return { rules, form, format };
}

/** The answers that a message holds. A team's own pattern has the say on its header. */
export function readAnswers(source: string, { rules, format }: Composer): Answers {
  const answers = { ...decomposeMessage(source), source };
  if (!rules.commitlint.parserOptions.headerPattern) return answers;
  const { header, type, scope, subject } = partsOf(source, rules);
  const own = {
    ...answers,
    emoji: undefined,
    type: type ?? undefined,
    scope: scope ?? undefined,
    subject: subject ?? '',
  };
  return composeHeader(own, format) === header ? own : answers;
}

/** The message of these answers. An earlier one keeps its every byte below the header, unless an answer there changes. */
export function writeAnswers(answers: Answers, composer: Composer): string {
  const { source } = answers;
  if (source === undefined) return composeMessage(answers, composer.format);
  const earlier = readAnswers(source, composer);
  const keeps = (...keys: (keyof Answers)[]): boolean =>
    keys.every((key) => isDeepStrictEqual(answers[key] ?? '', earlier[key] ?? ''));
  const keepsBreak = answers.breaking === earlier.breaking;
  if (!keepsBreak || !keeps('body', 'level', 'issues', 'trailers')) return composeMessage(answers, composer.format);
  if (keeps('emoji', 'type', 'scope', 'subject')) return source;
  const header = firstLine(source);
  // A new header has no marker, and may have no "!".
  const declares =
    findMarkers(header).length > 0 || (answers.breaking === '' && !(answers.type && composer.format.bang));
  return declares
    ? composeMessage(answers, composer.format)
    : composeHeader(answers, composer.format) + source.slice(header.length);
}

/** Composes the message, and judges it as the hook will. It must also be read back as it was meant. */
export async function judgeAnswers(answers: Answers, composer: Composer): Promise<Verdict> {
  const text = writeAnswers(answers, composer);
  const malformed = malformedAnswer(answers, composer);
  if (malformed) return verdictOf(text, [{ ...malformed, level: 'error' }]);
  const { problems } = await checkMessage(text, composer.rules);
  const misread = misreadings(answers, text).map((problem) => ({ ...problem, level: 'error' as const }));
  return verdictOf(text, [...misread, ...problems]);
}

/** How many more characters the subject may have. `Infinity` where the rules set no limit. */
export function roomLeft(answers: Answers, { rules: { maxLength }, format }: Composer): number {
  const inSubject = answers.type ? maxLength.subject - [...(answers.subject ?? '')].length : Number.POSITIVE_INFINITY;
  return Math.min(inSubject, maxLength.header - [...composeHeader(answers, format)].length);
}

type Fault = Omit<Problem, 'level'>;

/** What no rule would see, because the answer would not end up in its place. */
function malformedAnswer(
  { type, scope = '', subject, issues = '' }: Answers,
  { rules, form }: Composer,
): Fault | undefined {
  if (
    type &&
    form.hasType &&
    !readsBack(type, form.separator, rules) &&
    !readsBack(type, `(a)${form.separator}`, rules)
  ) {
    return { name: 'type-format', message: `"${type}" would not be read as a type` };
  }
  if (type && /[()\p{Cc}]/u.test(scope)) {
    return { name: 'scope-format', message: 'a scope cannot hold round brackets or a line break' };
  }
  if (type && scope && form.hasType && !form.hasScope) {
    return { name: 'scope-format', message: 'the header that is configured has no scope' };
  }
  if (!subject) return { name: 'subject-empty', message: 'the subject is missing' };
  const stray = strayWord(issues);
  if (stray === undefined) return undefined;
  const advice = 'Write "#12", "closes #12" or "PROJ-12".';
  return { name: 'references-format', message: `"${stray}" does not name an issue`, advice };
}

/** Free text may hold a break or a marker, and the commit would then not bump as was chosen. */
function misreadings({ breaking, level, source }: Answers, text: string): Fault[] {
  const { breaks, markers } = parseMessage(text);
  const faults: Fault[] = [];
  if (breaking === undefined && breaks.length > 0) {
    const advice = `Leave that to the question about it, or to --breaking. ${QUOTE_IT}`;
    faults.push({ name: 'stray-break', message: 'this text would declare a breaking change', advice });
  }
  if (markers.length > (level ? Math.max(1, findMarkers(source ?? '').length) : 0)) {
    const advice = `Choose the type "+semver", or use --semver. ${QUOTE_IT}`;
    faults.push({ name: 'stray-marker', message: 'this text holds a "+semver:" marker', advice });
  } else if (level && markers[0]?.bump !== level) {
    faults.push({ name: 'hidden-marker', message: 'backticks that are left open would hide the "+semver:" marker' });
  }
  return faults;
}
