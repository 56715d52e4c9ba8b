import { missingModule } from '../../core/errors/lint.js';
import { releaseMessageRefused } from '../../core/errors/release.js';
import { firstLine } from '../../core/text/splice.js';
import type { NextRelease } from '../../core/version/decision.js';
import { releaseMessage, releaseTemplates, withoutSkipCi } from '../../core/version/release-message.js';
import { signOff } from '../../io/git/own-commit.js';
import type { Project } from '../../project/open.js';
import { checkMessage } from '../lint/check.js';
import { loadRules, type Rules } from '../lint/rules.js';

export interface MessageChoices {
  readonly signoff?: boolean;
  /** False where the message need not pass the rules. */
  readonly verify?: boolean;
  /** False where the commit is for a pull request. */
  readonly tag?: boolean;
  /** Lines such as `Release-As: 2.0.0`. */
  readonly trailers: readonly string[];
}

const ENDS_IN_TRAILERS = /\n\n(?:[\w-]+: .*\n?)+$/;

/** The release commit's message: the first wording that the repository's own rules accept, signed off where they ask. */
export async function chooseMessage(
  project: Project,
  released: readonly NextRelease[],
  { signoff, verify, tag, trailers }: MessageChoices,
): Promise<string> {
  // A release needs none of the project's dependencies. Where a hook does, that still has its say.
  const rules = await loadRules(project).catch((error) =>
    error.code === missingModule.code ? undefined : Promise.reject(error),
  );
  const added = signoff || (rules && asksForSignOff(rules)) ? [...trailers, signOff(project.repository)] : trailers;
  const messages = releaseTemplates(project.config.release.message, released).map((template) =>
    added.reduce(withTrailer, releaseMessage(tag === false ? withoutSkipCi(template) : template, released)),
  );
  const refusals: Error[] = [];
  for (const message of messages) {
    const problem = rules && (await checkMessage(message, rules)).problems.find(({ level }) => level === 'error');
    if (!problem) return message;
    refusals.push(releaseMessageRefused(firstLine(message), problem.message));
  }
  if (verify === false && messages[0]) return messages[0];
  throw refusals[0];
}

/** The rules may pass over a release commit, but a forge that checks sign-offs does not. */
function asksForSignOff({ commitlint: { rules } }: Rules): boolean {
  return ['signed-off-by', 'trailer-exists'].some((name) => {
    const [level, when, value = 'Signed-off-by'] = rules[name] ?? [0, 'never'];
    return level > 0 && when !== 'never' && /^Signed-off-by/i.test(String(value));
  });
}

function withTrailer(message: string, trailer: string): string {
  const text = message.trimEnd();
  if (text.split('\n').includes(trailer)) return text;
  return `${text}${ENDS_IN_TRAILERS.test(text) ? '\n' : '\n\n'}${trailer}`;
}
