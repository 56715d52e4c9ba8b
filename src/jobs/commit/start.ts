import { noCommits } from '../../core/errors/repository.js';
import { type Answers, composeHeader } from '../../core/message/compose.js';
import { firstLine } from '../../core/text/splice.js';
import { recentMessages } from '../../io/git/log.js';
import { type CommitCall, preparedMessage, signOff } from '../../io/git/own-commit.js';
import { findCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { warn } from '../../io/terminal/output.js';
import { checkMessage } from '../lint/check.js';
import { fixMessage } from '../lint/fix.js';
import { type Composer, readAnswers } from './composer.js';
import { loadDraft } from './draft.js';

export interface Start {
  /** Where the answers that no flag gives come from. Under `blank`, a merge may still have prepared a message. */
  readonly origin: 'blank' | 'draft' | 'head';
  readonly given: Answers;
  /** Whether `given` replaces the earlier header whole, with any "!" or marker that it had. */
  readonly hasHeader: boolean;
}

// Alone, or among short flags that take no value, as in -as.
const SIGN_OFF = /^(?:--signoff|-[anqv]*s[anqv]*)$/;

export async function startingAnswers(
  { repository, args }: CommitCall,
  { origin, given, hasHeader }: Start,
  composer: Composer,
): Promise<Answers> {
  const earlier = origin === 'blank' && given.subject ? '' : earlierMessage(repository, origin);
  const withNewHeader = (text: string): string =>
    hasHeader ? text.replace(/^[^\n]*/, () => composeHeader(given, composer.format)) : text;
  // With a typo as in "fix:handle dates", there is no type to fill in until it is corrected.
  const kept = earlier ? readAnswers(withNewHeader(await corrected(earlier, composer)), composer) : {};
  // Git would add this itself, but the preview has to show it, and a rule may ask for it.
  const signed = args.some((arg) => SIGN_OFF.test(arg)) ? [signOff(repository)] : [];
  const added = new Set([...(given.trailers ?? []), ...signed].filter((trailer) => !kept.trailers?.includes(trailer)));
  return { ...kept, ...given, trailers: [...(kept.trailers ?? []), ...added] };
}

function earlierMessage(repository: Repository, origin: Start['origin']): string {
  if (origin === 'draft') return reopenDraft(repository);
  if (origin === 'blank') return preparedMessage(repository);
  const [last] = recentMessages(repository, 1);
  if (last === undefined) throw noCommits();
  return last;
}

/** A message that passes is left alone, whatever it is warned of. */
async function corrected(message: string, { rules }: Composer): Promise<string> {
  return (await checkMessage(message, rules)).valid ? message : (await fixMessage(message, rules)).verdict.text;
}

/** A later commit may have taken the draft's place. It may as well be a pull or another change, so the text is kept. */
function reopenDraft(repository: Repository): string {
  const { message, head } = loadDraft(repository);
  const [last] = head === findCommit(repository, 'HEAD') ? [] : recentMessages(repository, 1);
  if (last !== undefined) {
    const [saved, since] = [message, last].map(firstLine);
    warn(`The saved message, "${saved}", may be out of date: HEAD has since moved to "${since}".`);
  }
  return message;
}
