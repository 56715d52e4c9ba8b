import type { Answers } from '../../core/message/compose.js';
import type { Bump } from '../../core/message/level.js';
import { colour } from '../../core/text/colour.js';
import { nearest } from '../../core/text/nearest.js';
import { type Asker, Interrupted, type MenuItem } from '../../io/prompt/asker.js';
import type { Choice } from '../../io/prompt/search-field.js';
import type { TextQuestion } from '../../io/prompt/text-field.js';
import { type Composer, judgeAnswers, roomLeft } from './composer.js';
import { refusalAt, type Topic } from './refusal.js';
import type { Suggestions } from './suggestions.js';

export interface QuestionContext {
  readonly asker: Asker;
  readonly composer: Composer;
  readonly suggestions: Suggestions;
  readonly canGoBack?: boolean;
}

/** Asks, starting from the answers so far, and gives those that change. */
type Question = (answers: Answers, context: QuestionContext) => Promise<Answers>;

export const QUESTIONS: Readonly<Record<Topic, Question>> = { type, scope, subject, body, breaking, level, issues };

const FREE_FORM: Choice = { value: '+semver', description: 'No type: write any subject, and choose the bump' };
const LITTLE_ROOM = 10;
const LEVELS: readonly MenuItem<Bump | undefined>[] = [
  { value: 'patch', title: 'patch: fixes something' },
  { value: 'minor', title: 'minor: adds something' },
  { value: 'major', title: 'major: breaks something' },
  { value: 'none', title: 'none: needs no release' },
  { value: undefined, title: 'no marker: the settings decide' },
];

function about(topic: Topic, label: string, answers: Answers, { composer, canGoBack }: QuestionContext): TextQuestion {
  return {
    label,
    canGoBack,
    initial: answers[topic],
    check: (text) => refusalAt(topic, { ...answers, [topic]: text }, composer),
  };
}

function isListed(rule: string, { rules }: Composer): boolean {
  const [level, when, list] = rules.commitlint.rules[rule] ?? [];
  return level === 2 && when === 'always' && Object.keys(list ?? []).length > 0;
}

async function type(answers: Answers, { asker, composer, canGoBack }: QuestionContext): Promise<Answers> {
  const { types, bump } = composer.rules;
  const typeOf = (value: string): string => (value === FREE_FORM.value ? '' : value);
  const check: TextQuestion['check'] = async (value) =>
    value ? refusalAt('type', { type: typeOf(value) }, composer) : { reason: 'Choose a type from the list.' };
  const bumps = (name: string): number => ['patch', 'minor', 'major'].indexOf(bump.types.get(name) ?? '');
  // What makes a release is what people commit most, and must not miss.
  const listed = types.toSorted((a, b) => bumps(b.name) - bumps(a.name));
  const choices: Choice[] = [];
  for (const choice of [...listed.map(({ name, description }) => ({ value: name, description })), FREE_FORM]) {
    const refusal = await check(choice.value);
    const value = refusal ? refusal.repair : choice.value;
    if (value) choices.push({ ...choice, value });
  }
  // Where no type passes, the whole header is typed as the subject.
  if (choices.every(({ value }) => value === FREE_FORM.value)) return { type: undefined };

  const open = !isListed('type-enum', composer);
  const names = choices.map(({ value }) => value);
  const earlier = answers.type && !open ? nearest(answers.type, names) : answers.type;
  const isFreeForm = !answers.type && (answers.level || (await judgeAnswers(answers, composer)).valid);
  const initial = isFreeForm && names.includes(FREE_FORM.value) ? FREE_FORM.value : earlier;
  const chosen = typeOf(await asker.search({ label: 'Type', canGoBack, initial, choices, open, check }));
  return { type: chosen, emoji: chosen === answers.type ? answers.emoji : undefined };
}

async function scope(answers: Answers, context: QuestionContext): Promise<Answers> {
  const { asker, composer, suggestions } = context;
  const question = about('scope', 'Scope', answers, context);
  const choices: Choice[] = [];
  for (const choice of suggestions.scopes) if (!(await question.check(choice.value))) choices.push(choice);
  // What matches nothing in a closed list is still put to the rules, which allow "api,ui".
  const open = !isListed('scope-enum', composer);
  const initial = answers.scope ?? (answers.subject ? '' : undefined);
  return { scope: await asker.search({ ...question, initial, choices, open }) };
}

async function subject(answers: Answers, context: QuestionContext): Promise<Answers> {
  const { asker, composer } = context;
  const status = (text: string): string => {
    const room = roomLeft({ ...answers, subject: text.trim() }, composer);
    if (room < 0) return colour.red(`${-room} too many`);
    return Number.isFinite(room) ? (room <= LITTLE_ROOM ? colour.yellow : colour.dim)(`${room} left`) : '';
  };
  return { subject: await asker.line({ ...about('subject', 'Subject', answers, context), status, canSkip: true }) };
}

async function body(answers: Answers, context: QuestionContext): Promise<Answers> {
  return { body: await context.asker.paragraphs(about('body', 'Body', answers, context)) };
}

async function breaking(answers: Answers, context: QuestionContext): Promise<Answers> {
  const { asker, canGoBack } = context;
  const items = [
    { title: 'No', value: false },
    { title: 'Yes', value: true },
  ];
  const initial = answers.breaking !== undefined;
  if (!(await asker.menu({ label: 'Breaking change?', items, initial, canGoBack }))) return { breaking: undefined };
  const question = about('breaking', 'What breaks', answers, context);
  const status = (text: string): string => (text ? '' : colour.dim('Enter repeats the subject'));
  try {
    return { breaking: await asker.line({ ...question, status, canGoBack: true, canSkip: true }) };
  } catch (thrown) {
    if (!(thrown instanceof Interrupted) || thrown.exit !== 'back') throw thrown;
    return breaking({ ...answers, breaking: thrown.typed }, context);
  }
}

async function level(answers: Answers, { asker, composer, canGoBack }: QuestionContext): Promise<Answers> {
  const errorsWith = async (bump: Bump | undefined): Promise<number> => {
    const { problems } = await judgeAnswers({ ...answers, level: bump, issues: undefined }, composer);
    return problems.filter((problem) => problem.level === 'error').length;
  };
  // A break rules out the lower levels, and most styles rule out having none.
  const errors = await Promise.all(LEVELS.map(({ value }) => errorsWith(value)));
  const items = LEVELS.filter((_, index) => errors[index] === Math.min(...errors));
  return { level: await asker.menu({ label: 'Bump', items, initial: answers.level, canGoBack }) };
}

async function issues(answers: Answers, context: QuestionContext): Promise<Answers> {
  const { asker, suggestions } = context;
  const question = about('issues', 'Issues', answers, context);
  const named = suggestions.issues.join(', ');
  if (!named || answers.issues) {
    const status = (text: string): string => (text ? '' : colour.dim('such as #12, or closes PROJ-7'));
    return { issues: await asker.line({ ...question, status }) };
  }
  const choices = [
    { value: `Refs ${named}`, description: 'from the branch' },
    { value: `Closes ${named}` },
    { value: '' },
  ];
  return { issues: await asker.search({ ...question, choices, open: true, isTypedFirst: true }) };
}
