import type { TagwrightError } from '../../core/errors/error.js';
import { operationInProgress as stoppedHalfway } from '../../core/errors/release.js';
import { noCommits, shallowHistory } from '../../core/errors/repository.js';
import type { Decision } from '../../core/version/decision.js';
import { labelOf } from '../../core/version/release-message.js';
import { operationInProgress } from '../../io/git/operation.js';
import { findCommit } from '../../io/git/refs.js';
import { type Repository, shallowCommits } from '../../io/git/repository.js';
import { checkCorrections } from '../../project/config-warnings.js';
import { decideVersions } from '../../project/facts.js';
import type { Project } from '../../project/open.js';
import { remindOfUnsent } from '../deliver/reminder.js';
import { checkNotInterrupted, checkNotStranded } from '../release/checks.js';
import { stoppedRelease } from '../release/clash.js';
import { type Finding, ok, warning } from './finding.js';

const asWarning = ({ code, message, hint }: TagwrightError): Finding => warning(code, message, hint);

/** Whether the next version can be worked out, and from the tags that the user would expect. */
export async function checkHistory(project: Project): Promise<Finding[]> {
  // Halfway through a rebase, HEAD lacks commits and tags that the branch has.
  if (operationInProgress(project.repository) === 'rebase') return [];
  if (!findCommit(project.repository, 'HEAD')) return [asWarning(noCommits())];
  const findings = [
    ...(await decideVersions(project, { offline: true })).flatMap(describeDecision),
    ...checkCorrections(project).map((text) =>
      warning('correction-unmatched', text, 'Find the hash with: git log --oneline'),
    ),
  ];
  const isShallow = shallowCommits(project.repository).size > 0;
  return isShallow ? [...findings, asWarning(shallowHistory('the older releases, which changelogs need'))] : findings;
}

/** Whether the last release was left in a state that stops the next, or was never sent. */
export function checkLastRelease(repository: Repository): Finding[] {
  checkNotInterrupted(repository);
  const operation = operationInProgress(repository);
  if (operation) return [asWarning(stoppedHalfway(operation, stoppedRelease(repository)))];
  checkNotStranded(repository);
  const unsent = remindOfUnsent(repository);
  return unsent ? [{ level: 'warning', ...unsent }] : [];
}

function describeDecision({ package: { name }, base, next, passedOver }: Decision): Finding[] {
  const last = base ? `the last release is ${base.name}` : 'no release yet';
  const state = ok(`${name ? `${name}: ` : ''}${last}, and ${next ? `the next is ${labelOf(next)}` : 'none is due'}`);
  const [other] = base ? [] : passedOver;
  if (!other) return [state];
  const isUnreachable = other.why === 'unreachable';
  const cause = isUnreachable ? 'this branch does not contain' : 'the tag format does not match';
  const hint = isUnreachable
    ? 'Merge the commit that has that tag, or tag the same release on this branch.'
    : `If that tag is a release of this project, set "tagFormat" to "${other.tag.replace(/\d+\.\d.*/, '{version}')}".`;
  return [state, warning('tags-passed-over', `Versions start from scratch, because ${cause} ${other.tag}.`, hint)];
}
