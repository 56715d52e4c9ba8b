import { printable, shortHash } from '../../../core/text/printable.js';
import { workflowCommand } from '../../../io/ci/workflow-command.js';
import { correctionOf, headerOf, type Reported } from './place.js';
import { excerpt } from './text.js';

/** An annotation for each problem, which GitHub and Gitea Actions show on the run and its pull request. */
export function githubAnnotations(verdicts: readonly Reported[]): string[] {
  return verdicts.flatMap((verdict) =>
    verdict.problems.map((problem) => {
      const corrected = correctionOf(verdict, problem)?.line;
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
