import { sep } from 'node:path';
import { printable } from '../../core/text/printable.js';
import type { Repository } from '../../io/git/repository.js';
import { fromRoot } from './places.js';
import type { Plan, Step } from './plan.js';

/** A row for each change that concerns the user: what is changed, and how. */
export function describeSteps(repository: Repository, { steps }: Plan): string[] {
  const rows = steps.flatMap((step) => (step.says ? [{ subject: subjectOf(repository, step), says: step.says }] : []));
  const width = Math.max(...rows.map(({ subject }) => subject.length));
  return rows.map(({ subject, says }) => printable(`${subject.padEnd(width)}  ${says}`));
}

export function describeOutcome({ commonDir }: Repository, { steps }: Plan, aim: 'install' | 'remove'): string {
  if (aim === 'remove') return steps.length > 0 ? 'The hooks are removed.' : 'There are no hooks to remove.';
  if (steps.length === 0) return 'The hooks are installed already. Nothing was changed.';
  const files = steps.flatMap((step) => (step.kind === 'file' && step.says ? step.path : []));
  const local = files.filter((path) => path.startsWith(commonDir + sep));
  if (local.length === files.length) return 'The hooks are installed.';
  return local.length > 0
    ? 'The hooks are installed. Commit the files that changed, and run init in every other clone.'
    : 'The hooks are installed. Commit the files that changed, so that every clone gets them.';
}

export function subjectOf(repository: Repository, step: Step): string {
  if (step.kind === 'file') return fromRoot(repository, step.path);
  return step.kind === 'setting' ? step.key : `${step.folder}/_`;
}
