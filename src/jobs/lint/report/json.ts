import type { Problem } from '../problem.js';
import { type Judged, placeOf, type Reported } from './place.js';

/** It has the keys of commitlint's report, and a few more. */
export interface ProblemReport {
  /** The rule's name. */
  readonly name: string;
  /** 1 for a warning, 2 for an error. */
  readonly level: 1 | 2;
  readonly valid: false;
  readonly message: string;
  /** Both from 1, where the problem has a place. */
  readonly line?: number;
  readonly column?: number;
  /** That line as it should probably be. */
  readonly suggestion?: string;
}

export interface MessageReport {
  readonly valid: boolean;
  /** The commit's hash, where a range was checked. */
  readonly commit?: string;
  /** The message that was judged. */
  readonly input: string;
  readonly errors: readonly ProblemReport[];
  readonly warnings: readonly ProblemReport[];
}

export interface LintReport {
  readonly valid: boolean;
  readonly errorCount: number;
  readonly warningCount: number;
  readonly results: readonly MessageReport[];
}

export function reportAll(verdicts: readonly Reported[]): LintReport {
  const results = verdicts.map(reportMessage);
  const count = (kind: 'errors' | 'warnings'): number => results.reduce((sum, result) => sum + result[kind].length, 0);
  return { valid: count('errors') === 0, errorCount: count('errors'), warningCount: count('warnings'), results };
}

export function reportMessage({ valid, commit, text, problems }: Reported): MessageReport {
  const at = (wanted: Problem['level']): ProblemReport[] =>
    problems.filter(({ level }) => level === wanted).map((problem) => reportProblem({ text, problems }, problem));
  return { valid, commit, input: text, errors: at('error'), warnings: at('warning') };
}

function reportProblem(judged: Judged, problem: Problem): ProblemReport {
  const place = placeOf(judged.text, problem);
  return {
    name: problem.name,
    level: problem.level === 'error' ? 2 : 1,
    valid: false,
    message: problem.message,
    line: place?.line,
    column: place && [...place.text.slice(0, place.start)].length + 1,
    suggestion: problem.correction?.line,
  };
}
