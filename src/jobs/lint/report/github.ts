import { printable, shortHash } from '../../../core/text/printable.js';
import { headerOf, type Reported } from './place.js';
import { excerpt } from './text.js';

/** An annotation for each problem, which GitHub and Gitea Actions show on the run and its pull request. */
export function githubAnnotations(verdicts: readonly Reported[]): string[] {
  return verdicts.flatMap((verdict) =>
    verdict.problems.map((problem) => {
      const corrected = problem.correction?.line;
      const remedy =
        corrected === undefined
          ? problem.advice
          : `Try: ${corrected
              .split('\n')
              .map((line) => excerpt(line))
              .join('\n')}`;
      const lines = [excerpt(headerOf(verdict)), problem.message, remedy].filter(Boolean);
      const title = verdict.commit ? `${problem.name} in ${shortHash(verdict.commit)}` : problem.name;
      return workflowCommand(problem.level, printable(lines.join('\n')), { title });
    }),
  );
}

/** One line that GitHub or Gitea Actions obeys, such as `::error title=…::message`. The texts stay text. */
export function workflowCommand(
  name: string,
  message: string,
  properties: Readonly<Record<string, string | number>> = {},
): string {
  const listed = Object.entries(properties).map(([key, value]) => `${key}=${encode(String(value), /[%\r\n:,]/g)}`);
  return `::${name}${listed.length > 0 ? ` ${listed.join(',')}` : ''}::${encode(message, /[%\r\n]/g)}`;
}

function encode(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
