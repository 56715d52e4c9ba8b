import { noCommits } from '../../core/errors/repository.js';
import { type Answers, decomposeMessage } from '../../core/message/compose.js';
import { recentMessages } from '../../io/git/log.js';
import { type CommitCall, signOff } from '../../io/git/own-commit.js';
import { findCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { warn } from '../../io/terminal/output.js';
import { fixMessage } from '../lint/fix.js';
import { type Composer, judgeAnswers } from './composer.js';
import { loadDraft } from './draft.js';

/** Where the answers that no flag gives come from. */
export type Origin = 'blank' | 'draft' | 'head';

// Alone, or among short flags that take no value, as in -as.
const SIGN_OFF = /^(?:--signoff|-[anqv]*s[anqv]*)$/;

export async function startingAnswers(
  { repository, args }: CommitCall,
  origin: Origin,
  given: Answers,
  { rules }: Composer,
): Promise<Answers> {
  const earlier =
    origin === 'draft' ? reopenDraft(repository) : origin === 'head' ? recentMessages(repository, 1)[0] : '';
  if (earlier === undefined) throw noCommits();
  // A near miss such as "fix:handle dates" has no type to fill in until it is repaired.
  const kept = earlier ? decomposeMessage((await fixMessage(earlier, rules)).verdict.text) : {};
  // Git would add this itself, but the preview has to show it, and a rule may ask for it.
  const signed = args.some((arg) => SIGN_OFF.test(arg)) ? [signOff(repository)] : [];
  const trailers = new Set([...(kept.trailers ?? []), ...(given.trailers ?? []), ...signed]);
  return { ...kept, ...given, trailers: [...trailers] };
}

/** A later commit may have taken the draft's place. It may as well be a pull or another change, so the text is kept. */
function reopenDraft(repository: Repository): string {
  const { message, head } = loadDraft(repository);
  const [last] = head === findCommit(repository, 'HEAD') ? [] : recentMessages(repository, 1);
  if (last !== undefined) {
    const [saved, since] = [message, last].map((text) => text.split('\n', 1)[0]);
    warn(`The saved message, "${saved}", may be out of date: HEAD has since moved to "${since}".`);
  }
  return message;
}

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
  return style === 'semver' ? 'a level' : 'a type';
}
