import { type Answers, decomposeMessage } from '../../core/message/compose.js';
import type { Bump } from '../../core/message/level.js';
import { referenceFooters, strayWord } from '../../core/message/references.js';
import { type Composer, readAnswers } from './composer.js';

/** The flags of `commit` that answer a question. */
export interface AnswerFlags {
  readonly type?: string;
  readonly scope?: string;
  readonly message?: string;
  readonly body?: string;
  readonly breaking?: string;
  readonly semver?: Bump;
  readonly issues?: readonly string[];
}

/** Only what the flags answer is a key, so the result can be spread over earlier answers. */
export function answersFromFlags(
  { type, scope, message, body, breaking, semver, issues }: AnswerFlags,
  composer: Composer,
): Answers {
  const written = message?.trim() ? inMessage(message.trim(), type, composer) : {};
  const given = {
    type: type?.trim(),
    scope: scope?.trim(),
    level: semver,
    body: addedTo(written.body, body, '\n\n'),
    breaking: addedTo(written.breaking, breaking?.trim(), '\n'),
    issues: issues && joinIssues([...(written.issues ? [written.issues] : []), ...issues]),
  };
  return { ...written, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}

/** Whether `--message` is a whole header, and not only a subject. */
export function givesHeader({ type, message }: AnswerFlags, composer: Composer): boolean {
  const written = type ? {} : answersFromFlags({ message }, composer);
  return written.type !== undefined || written.level !== undefined;
}

/** Where both `--message` and a flag of its own give a text, neither is dropped. */
function addedTo(written: string | undefined, flag: string | undefined, separator: string): string | undefined {
  return flag === undefined ? written : [written, flag].filter(Boolean).join(separator);
}

/** Each list is given its keywords first, or the "closes" of one would run on into the next. */
function joinIssues(lists: readonly string[]): string {
  return lists.flatMap((list) => (strayWord(list) === undefined ? referenceFooters(list) : list)).join(', ');
}

/** As with `git commit -m`, it may be a whole message. Beside `--type`, a colon in it is part of the subject. */
function inMessage(message: string, type: string | undefined, composer: Composer): Answers {
  const read = type ? decomposeMessage(`type: ${message}`) : readAnswers(message, composer);
  const { breaking, trailers = [], source: _, ...rest } = read;
  return {
    ...(rest.type && !type ? { scope: '' } : {}),
    ...Object.fromEntries(Object.entries(rest).filter(([, value]) => value)),
    ...(breaking === undefined ? {} : { breaking }),
    ...(trailers.length === 0 ? {} : { trailers }),
  };
}
