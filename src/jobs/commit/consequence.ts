import { TagwrightError } from '../../core/errors/error.js';
import { type BumpRules, commitBump } from '../../core/message/bump.js';
import { parseMessage } from '../../core/message/parse.js';
import { colour } from '../../core/text/colour.js';
import { counted, printable } from '../../core/text/printable.js';
import type { Decision } from '../../core/version/decision.js';
import { reportDecision } from '../../core/version/report.js';
import { withProgress } from '../../io/terminal/progress.js';
import { decideVersions, type PendingCommit } from '../../project/facts.js';
import type { Project } from '../../project/open.js';
import { loadWorkflow } from '../../project/workflow/load.js';

const MOST_PACKAGES = 5;

/** What a commit would do to the next release, in lines to show. What would stop a release does not stop a commit. */
export async function describeConsequence(
  project: Project,
  rules: BumpRules,
  pending: PendingCommit,
): Promise<string[]> {
  const patterns = (await loadWorkflow(project))?.bumpPatterns;
  // Under a GitVersion.yml nothing but its patterns bumps.
  const bump = patterns
    ? (patterns.find(({ test }) => test(pending.message))?.bump ?? 'none')
    : commitBump(parseMessage(pending.message), rules).bump;
  const verdict = project.config.changesets ? 'bumps only by a changeset' : bump === 'none' ? 'no bump' : bump;
  const own = `${colour.dim('this commit ')} ${verdict}`;
  try {
    const decide = (): Promise<Decision[]> => decideVersions(project, { pending, offline: true });
    const due = (await withProgress('Working out the next release', decide)).filter(({ next }) => next);
    return [own, ...steps(due, pending).map((text) => `${colour.dim('next release')} ${text}`)];
  } catch (thrown) {
    if (!(thrown instanceof TagwrightError)) throw thrown;
    return [own, `${colour.yellow('⚠')} The next release is not known. ${printable(thrown.message)}`];
  }
}

/** In a monorepo, the packages that the commit touches come first. */
function steps(due: readonly Decision[], { message }: PendingCommit): string[] {
  if (due.length === 0) return ['none is due'];
  const isTouched = ({ changes }: Decision): boolean => changes[0]?.commit.message === message;
  const listed = [...due.filter(isTouched), ...due.filter((decision) => !isTouched(decision))].slice(0, MOST_PACKAGES);
  const more = due.length - listed.length;
  return [...listed.map(step), ...(more > 0 ? [`of ${counted(more, 'more package')}`] : [])];
}

function step(decision: Decision): string {
  const { current, next } = reportDecision(decision);
  const name = decision.package.name ? `${printable(decision.package.name)} ` : '';
  return `${name}${current ? `${current} → ` : ''}${colour.bold(next ?? '')}`;
}
