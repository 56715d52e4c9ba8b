import { TagwrightError } from '../../core/errors/error.js';
import type { ReleaseAs } from '../../core/message/release-as.js';
import { stagedPaths } from '../../io/git/work-tree.js';
import { decideVersions } from '../../project/facts.js';
import type { Project } from '../../project/open.js';
import { type Verdict, verdictOf } from '../lint/problem.js';
import type { Rules } from '../lint/rules.js';

/** Adds a problem where a release would pass over the message's `Release-As:`. Only history can tell. */
export async function withChoiceChecked(
  verdict: Verdict,
  footer: ReleaseAs,
  project: Project,
  rules: Rules,
): Promise<Verdict> {
  const [level = 2] = rules.commitlint.rules['release-as'] ?? [];
  if (level === 0) return verdict;
  const pending = { message: verdict.text, paths: stagedPaths(project.repository) };
  const decisions = await decideVersions(project, { pending, offline: true, purpose: 'build' }).catch((error) => {
    // Whatever stops a release, such as a shallow clone, says nothing against this footer.
    if (error instanceof TagwrightError) return [];
    throw error;
  });
  const unmet = decisions.flatMap((decision) => decision.unmet ?? []).find(({ commit }) => /^0+$/.test(commit));
  if (!unmet) return verdict;
  const problem = {
    name: 'release-as',
    level: level === 2 ? 'error' : 'warning',
    message: `"Release-As: ${footer.written}" would be ignored: ${unmet.why}`,
    span: footer,
    advice: 'Name a version that can be released next, or remove the footer.',
  } as const;
  return verdictOf(verdict.text, [...verdict.problems, problem]);
}
