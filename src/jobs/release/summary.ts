import type { Plan } from '../../core/release/plan.js';
import { colour } from '../../core/text/colour.js';
import { printable, shortHash } from '../../core/text/printable.js';
import { firstLine } from '../../core/text/splice.js';
import { headline } from '../../core/version/explain.js';
import type { Applied } from './apply.js';

/** The versions of a plan, and its steps in order. With `applied`, it names the commit that was made, if any was. */
export function summarisePlan(plan: Plan, applied?: Applied): string {
  const { releases, edits, before, message, tags, floating, target, sign, after } = plan;
  const header = firstLine(message ?? '');
  const commit = applied ? applied.commit && `${shortHash(applied.commit)}  ${header}` : header;
  const place = target ? ` on the release commit ${shortHash(target)}` : '';
  return [
    ...releases.map(({ decision }) => headline(decision)),
    ...edits.map(({ path, committed, removed }) =>
      step(removed ? 'delete' : 'write', committed ? path : `${path} (not committed)`),
    ),
    ...before.map((command) => step('run', command)),
    ...(commit ? [step('commit', commit)] : []),
    ...tags.map(({ name }) => step('tag', `${name}${place}${sign ? ' (signed)' : ''}`)),
    ...floating.map((name) => step('move', name)),
    ...after.map((command) => step('run', command)),
  ].join('\n');
}

export function step(action: string, object: string): string {
  return `  ${colour.cyan(action.padEnd(7))}  ${printable(object)}`;
}
