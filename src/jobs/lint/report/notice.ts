import type { Explanation } from '../../../core/errors/error.js';
import { colour } from '../../../core/text/colour.js';
import { counted, indented, printable } from '../../../core/text/printable.js';
import type { Problem } from '../problem.js';
import type { Reported } from './place.js';

export const LEVELS = { error: { sign: '✖', paint: colour.red }, warning: { sign: '⚠', paint: colour.yellow } };

/** Something that a hook says beside the problems of messages, in the form of an error of the catalogue. */
export function notice(level: Problem['level'], { message, code, hint }: Explanation & { code: string }): string {
  const { sign, paint } = LEVELS[level];
  return `${paint(sign)} ${printable(message)}  ${colour.dim(code)}\n  ${indented(hint)}`;
}

export function summariseCommits(verdicts: readonly Reported[]): string {
  const failed = verdicts.filter(({ valid }) => !valid).length;
  const warned = verdicts.filter(({ valid, problems }) => valid && problems.length > 0).length;
  const counts = [
    `${counted(verdicts.length, 'commit')} checked`,
    failed && `${failed} failed`,
    warned && `${warned} with warnings`,
  ];
  return `${failed > 0 ? colour.red('✖') : colour.green('✔')} ${counts.filter(Boolean).join(', ')}`;
}
