import { cancelled } from '../../core/errors/usage.js';
import { colour } from '../../core/text/colour.js';
import { shortHash } from '../../core/text/printable.js';
import { readCommits } from '../../io/git/log.js';
import { onTerminal } from '../../io/prompt/asker.js';
import { previewOf } from '../../io/prompt/preview.js';
import type { Project } from '../../project/open.js';
import { createComposer, readAnswers, writeAnswers } from '../commit/composer.js';
import { conduct } from '../commit/interview.js';
import { TOPICS } from '../commit/refusal.js';
import { gatherSuggestions } from '../commit/suggestions.js';
import type { Verdict } from '../lint/problem.js';
import type { CommitVerdict } from '../lint/range.js';
import { explainProblems } from '../lint/report/text.js';
import type { Rules } from '../lint/rules.js';

/** Opens each message at the question that fails, and gives the new messages by commit. */
export function askForMessages(
  project: Project,
  rules: Rules,
  refused: readonly CommitVerdict[],
): Promise<Map<string, string>> {
  const composer = createComposer(rules, project.config.prompt);
  const preview = async (verdict: Verdict): Promise<string> =>
    previewOf(verdict.text, verdict.problems.length > 0 ? [explainProblems(verdict)] : []);

  return onTerminal(project.repository, async (asker) => {
    const messages = new Map<string, string>();
    for (const { commit, text } of refused) {
      const paths = readCommits(project.repository, { include: [commit], limit: 1, paths: true })[0]?.paths ?? [];
      const suggestions = await gatherSuggestions(project, { staged: paths, allowed: rules.scopes });
      const place = `${colour.yellow(shortHash(commit))} ${messages.size + 1} of ${refused.length}`;
      asker.show(`\n${place}${previewOf(text, [])}`);
      const interview = { asker, composer, suggestions, settled: TOPICS, preview, confirmation: 'Reword?' };
      const { answers, confirmed } = await conduct(readAnswers(text, composer), interview);
      if (!confirmed) throw cancelled('No commit was changed.');
      messages.set(commit, writeAnswers(answers, composer));
    }
    return messages;
  });
}
