import type { Message } from '../../core/message/parse.js';
import type { Problem } from './problem.js';
import type { Rules } from './rules.js';

const NO_SUBJECT = /^[a-z\xc0-\uffff][\w\xc0-\uffff]*(?:\([^)]*\))?!?:$/i;
const LONGEST_PATTERN = 120;
const MARKER_ADVICE = 'add "+semver: major", "minor", "patch" or "none"';

/** Whether a message says its bump in a way that lets its header be free-form. */
export function isMarked({ text, markers }: Message, { bump }: Rules): boolean {
  return markers.length > 0 || bump.patterns.some(({ test }) => test(text));
}

export function missingMarker({ header }: Message): Problem {
  const span = { start: 0, end: header.length };
  const advice = `Say how it bumps the version: ${MARKER_ADVICE}.`;
  return { name: 'semver-marker', level: 'error', message: 'the message has no marker', span, advice };
}

/** The one problem that stands for `type-empty` and `subject-empty`, which both fail on any header that has no form. */
export function missingForm({ header }: Message, rules: Rules, level: Problem['level']): Problem {
  const span = { start: 0, end: header.length };
  const { headerPattern } = rules.commitlint.parserOptions;
  if (headerPattern) {
    const pattern = String(headerPattern);
    const advice =
      pattern.length > LONGEST_PATTERN
        ? `It has to match the "headerPattern" that ${rules.commitlint.file} sets or extends.`
        : `It has to match ${pattern}`;
    return { name: 'type-empty', level, message: 'the header is not in the form that is configured', span, advice };
  }
  if (NO_SUBJECT.test(header)) {
    const advice = 'Say what changed, after the colon and a space.';
    return { name: 'subject-empty', level, message: 'the subject is missing', span, advice };
  }
  const types = rules.types.map(({ name }) => name).join(', ');
  const orMarker = rules.style === 'either' ? `\nOr keep the header, and ${MARKER_ADVICE}.` : '';
  const advice = `Write "type: subject" or "type(scope): subject", with one of: ${types}.${orMarker}`;
  return { name: 'type-empty', level, message: 'the header does not start with a type', span, advice };
}
