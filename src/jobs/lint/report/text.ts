import { colour } from '../../../core/text/colour.js';
import { printable, shortHash } from '../../../core/text/printable.js';
import { columnsOf } from '../../../core/text/width.js';
import type { Fixed } from '../fix.js';
import type { Correction, Problem } from '../problem.js';
import { LEVELS } from './notice.js';
import { headerOf, type Judged, type Place, placeOf, type Reported } from './place.js';

// A quoted line never starts a line of the report, where a CI system would obey "::".
const GUTTER = '  | ';
const WIDTH = 110;
const LEAD = 30;

/** Each problem of one message, with its place and its remedy. Empty where there is none. */
export function explainProblems(judged: Judged): string {
  const corrections = judged.problems.map(({ correction }) => correction);
  const explained = judged.problems.flatMap((problem, at) => {
    const place = placeOf(judged.text, problem);
    const correction = corrections[at];
    // Problems that share a line share its correction, which comes after the last of them.
    const isShown = corrections.findLastIndex((other) => other?.line === correction?.line) === at;
    return [...describeProblem(problem, place), ...(correction && !isShown ? [] : remedy(problem, place, correction))];
  });
  return explained.join('\n');
}

/** The commits that have problems, or with `all` every one. */
export function explainCommits(verdicts: readonly Reported[], all = false): string[] {
  return verdicts.flatMap((verdict) => {
    const title = `${colour.yellow(shortHash(verdict.commit ?? ''))} ${excerpt(headerOf(verdict))}`;
    if (verdict.problems.length > 0) return `${title}\n${explainProblems(verdict).replace(/^/gm, '  ')}\n`;
    return all ? `${title} ${colour.green('✔')}` : [];
  });
}

/** How many rows a report takes on a screen of 80 columns. */
export function rowsOf(report: string): number {
  return report.split('\n').reduce((rows, line) => rows + Math.max(1, Math.ceil(columnsOf(line) / 80)), 0);
}

/** Empty where nothing was repaired. */
export function explainFixes({ verdict, fixed }: Fixed): string {
  if (fixed.length === 0) return '';
  return `${colour.green('✔')} Repaired ${fixed.join(', ')}\n${colour.dim(GUTTER)}${excerpt(headerOf(verdict))}`;
}

function describeProblem({ level, message, name }: Problem, place: Place | undefined): string[] {
  const { sign, paint } = LEVELS[level];
  const sentence = `${paint(sign)} ${visible(message).replaceAll('\n', `\n${GUTTER}`)}  ${colour.dim(name)}`;
  return [sentence, ...(place ? quote(place, paint) : [])];
}

function remedy({ advice }: Problem, place: Place | undefined, correction: Correction | undefined): string[] {
  if (!correction || correction.line.includes('\n')) return advice ? [printable(advice).replace(/^/gm, '  ')] : [];
  return [
    `  ${correction.isGuess ? 'Did you mean:' : 'Write:'} ${colour.green(excerpt(correction.line, place?.start))}`,
  ];
}

function quote({ text, start, end }: Place, paint: (text: string) => string): string[] {
  const from = windowStart(text, start);
  const before = `${from > 0 ? '…' : ''}${visible(text.slice(from, start))}`;
  const marked = visible(text.slice(start, Math.min(end, from + WIDTH)));
  const underline = ' '.repeat(columnsOf(before)) + paint('~'.repeat(Math.max(1, columnsOf(marked))));
  return [colour.dim(GUTTER) + excerpt(text, start), colour.dim(GUTTER) + underline];
}

/** As much of a line as fits, around `focus`. */
export function excerpt(line: string, focus = 0): string {
  const from = windowStart(line, focus);
  return `${from > 0 ? '…' : ''}${visible(line.slice(from, from + WIDTH))}${line.length > from + WIDTH ? '…' : ''}`;
}

function windowStart(line: string, focus: number): number {
  return line.length > WIDTH ? Math.max(0, focus - LEAD) : 0;
}

function visible(text: string): string {
  return printable(text).replaceAll('\t', ' ');
}
