import { splice } from '../../core/text/splice.js';
import type { Problem, Repair, Verdict } from './problem.js';
import { lineEnd, lineStart } from './report/place.js';

const MOST_ROUNDS = 5;

/**
 * Gives each problem that has a repair its line as it should be written. One repair may uncover the need for the next,
 * so the result is judged until nothing is left to repair. A line that still fails then is not suggested.
 */
export async function withCorrections(first: Verdict, judge: (text: string) => Promise<Verdict>): Promise<Verdict> {
  let verdict = first;
  const guessed = new Set<number>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { text, problems } = verdict;
    const repairs = problems.flatMap(({ repair }) => (repair && isWithinLine(text, repair) ? repair : []));
    if (repairs.length === 0) break;
    for (const { start, kind } of repairs) if (kind === 'guess') guessed.add(lineOf(text, start));
    verdict = await judge(
      splice(
        text,
        repairs.map((repair) => narrowed(text, repair)),
      ),
    );
  }

  const known = new Set(first.problems.map(({ name }) => name));
  // An error that has no place, and that the repairs brought out, was hidden by a header that could not be read.
  const failing = verdict.problems.flatMap(({ level, name, span }) =>
    level !== 'error' ? [] : span ? lineOf(verdict.text, span.start) : known.has(name) ? [] : 0,
  );
  const lines = verdict.text.split('\n');
  const correctionOf = ({ repair }: Problem): Problem['correction'] => {
    if (!repair) return undefined;
    const { text } = first;
    if (!isWithinLine(text, repair)) {
      const line = splice(text.slice(0, lineEnd(text, repair.start)), [narrowed(text, repair)]);
      return { line: line.slice(lineStart(text, repair.start)), isGuess: repair.kind === 'guess' };
    }
    const at = lineOf(text, repair.start);
    return failing.includes(at) ? undefined : { line: lines[at] ?? '', isGuess: guessed.has(at) };
  };
  return { ...first, problems: first.problems.map((problem) => ({ ...problem, correction: correctionOf(problem) })) };
}

function isWithinLine(text: string, repair: Repair): boolean {
  return repair.end <= lineEnd(text, repair.start) && !repair.text.includes('\n');
}

function lineOf(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length - 1;
}

/** A repair without what it leaves as it is, so that it overlaps others only where it must. */
function narrowed(text: string, repair: Repair): Repair {
  let { start, end } = repair;
  let [first, last] = [0, repair.text.length];
  while (start < end && first < last && text[end - 1] === repair.text[last - 1]) [end, last] = [end - 1, last - 1];
  while (start < end && first < last && text[start] === repair.text[first]) [start, first] = [start + 1, first + 1];
  return { ...repair, start, end, text: repair.text.slice(first, last) };
}
