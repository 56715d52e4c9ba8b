import { unreadableConfig } from '../../core/errors/config.js';
import { causeOf } from '../../core/errors/error.js';
import { type Message, parseMessage } from '../../core/message/parse.js';
import type { Slip } from '../../core/message/slip.js';
import { findSlips } from '../../core/message/slips.js';
import { remembered } from '../../core/text/remembered.js';
import { releaseCommitMatcher } from '../../core/version/release-message.js';
import { isMarked, missingForm, missingMarker } from './form.js';
import { emptyScope, markerConflict, slipFinding, unreadMarker } from './own-rules.js';
import { splitMessage } from './parts.js';
import { applyRepair, type Finding, type Problem, type Verdict, verdictOf } from './problem.js';
import type { Rules } from './rules.js';
import { namingTheSetting } from './work-in-progress.js';

/** In UTF-16 units, so that no message of up to 1 MiB is refused. */
export const MAX_MESSAGE_LENGTH = 1024 * 1024;
const MAX_SLIPS = 20;
const HEADER_PART = /^(?:type|scope|subject)-/;
// What npm's and other tools' release commits say. commitlint passes over them too.
const VERSION_CHORE = /^chore(?:\([^)]+\))?: v?\d+\.\d+\.\d[\w.+-]*(?: [[(](?:skip[ -]ci|ci[ -]skip)[\])])?$/i;

const typesOf = remembered(({ types }: Rules) => types.map(({ name }) => name.toLowerCase()), new WeakMap());

/** Judges a message as Git stores it: `cleanMessage` makes that of what an editor saved. */
export async function checkMessage(text: string, rules: Rules): Promise<Verdict> {
  const verdict = await judgeMessage(text, rules);
  if (verdict.problems.length === 0) return verdict;
  const { withCorrections } = await import('./corrections.js');
  return namingTheSetting(await withCorrections(verdict, (corrected) => judgeMessage(corrected, rules)), rules);
}

/** The same verdict, without what is only there to be shown. */
export async function judgeMessage(text: string, rules: Rules): Promise<Verdict> {
  if (text.length > MAX_MESSAGE_LENGTH) {
    return verdictOf(text, [
      { name: 'message-too-large', level: 'error', message: 'the message is larger than 1 MiB' },
    ]);
  }
  const message = parseMessage(text);
  return verdictOf(message.text, isExempt(message, rules) ? [] : await findProblems(message, rules));
}

function isExempt({ text, header, generated }: Message, { commitlint, exemptWording }: Rules): boolean {
  if (text.trim() === '' || (exemptWording && releaseCommitMatcher(exemptWording)(text))) return true;
  if (commitlint.defaultIgnores && (generated || VERSION_CHORE.test(header))) return true;
  try {
    return commitlint.ignores.some((ignores) => ignores(text));
  } catch (error) {
    throw unreadableConfig(commitlint.file ?? 'commitlint', `one of "ignores" failed: ${causeOf(error)}`);
  }
}

async function findProblems(message: Message, rules: Rules): Promise<Problem[]> {
  const { style, commitlint } = rules;
  const { parts, hasForm } = splitMessage(message, commitlint.parserOptions);
  const slips = slipsUnder(rules, message, hasForm);
  const findings = [
    ...slips.map(slipFinding),
    emptyScope(message),
    markerConflict(message),
    unreadMarker(message, rules),
  ];
  const own = findings.filter((finding) => finding !== undefined).flatMap((finding) => withLevel(finding, rules));

  // A slip is the whole story of its header or marker: "there is no type" would only mislead.
  const hasSlip = (rule: string): boolean => own.some(({ name, level }) => name === rule && level === 'error');
  const marked = isMarked(message, rules) || hasSlip('semver-marker');
  if (style === 'semver' && !marked) own.push(missingMarker(message));
  const needsForm = (style === 'conventional' || (style === 'either' && !marked)) && !hasSlip('header-format');
  if (style === 'any' && !hasForm && commitlint.file === undefined) return own;

  const judged = await rules.engine(parts, (name) => hasForm || needsForm || !HEADER_PART.test(name));
  if (hasForm && judged.length === 0) return own;
  const aboutForm = hasForm || !needsForm ? [] : judged.filter(({ name }) => /^(?:type|subject)-empty$/.test(name));
  if (!hasForm && needsForm && (rules.isStyleSet || aboutForm.length > 0)) {
    const isError = rules.isStyleSet || aboutForm.some(({ level }) => level === 'error');
    own.unshift(missingForm(message, rules, isError ? 'error' : 'warning'));
  }
  const others = judged.filter((problem) => !aboutForm.includes(problem));
  if (others.length === 0) return own;
  const { locateProblem } = await import('./locate.js');
  return [...own, ...others.map((problem) => locateProblem(problem, parts, rules))];
}

/** The near misses that are such under these rules. An unknown type is left to commitlint's `type-enum`. */
function slipsUnder(rules: Rules, message: Message, hasForm: boolean): Slip[] {
  const counts = ({ rule, start, end, replacement = '' }: Slip): boolean => {
    if (rule === 'type-enum') return false;
    if (rule === 'header-format') {
      const repaired = applyRepair(message.header, { start, end, text: replacement, kind: 'spelling' });
      return !hasForm && splitMessage(parseMessage(repaired), rules.commitlint.parserOptions).hasForm;
    }
    // What a pattern gives a meaning to is no slip.
    return !rules.bump.patterns.some(({ test }) => test(message.text.slice(start, end)));
  };
  return findSlips(message, typesOf(rules)).filter(counts).slice(0, MAX_SLIPS);
}

function withLevel(finding: Finding, { commitlint }: Rules): Problem[] {
  const [level = 2] = commitlint.rules[finding.name] ?? [];
  return level === 0 ? [] : [{ ...finding, level: level === 2 ? 'error' : 'warning' }];
}
