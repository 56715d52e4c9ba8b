import { colour } from '../../../core/text/colour.js';
import { printable, printableJson } from '../../../core/text/printable.js';
import { reportAll } from './json.js';
import { summariseCommits } from './notice.js';
import type { Reported } from './place.js';

export const FORMATS = ['text', 'json', 'github', 'junit'] as const;

export interface ReportOptions {
  readonly format: (typeof FORMATS)[number];
  /** Whether commits were checked, and so are named and counted. */
  readonly isRange: boolean;
  readonly verbose?: boolean;
  readonly helpUrl?: string;
}

/** What `lint` prints. For one message that has no problem, the text is empty. */
export async function formatReport(verdicts: readonly Reported[], options: ReportOptions): Promise<string> {
  const { format, isRange, verbose, helpUrl } = options;
  if (format === 'json') return printableJson(reportAll(verdicts));
  if (format === 'junit') return (await import('./junit.js')).junitReport(verdicts);
  const isClean = verdicts.every(({ problems }) => problems.length === 0);
  if (isClean && !isRange) return verbose ? `${colour.green('✔')} The message complies.` : '';
  if (isClean && !verbose) return summariseCommits(verdicts);

  const { explainCommits, explainProblems } = await import('./text.js');
  const lines =
    format === 'github'
      ? (await import('./github.js')).githubAnnotations(verdicts)
      : isRange
        ? explainCommits(verdicts, verbose)
        : verdicts.map(explainProblems);
  if (isRange) lines.push(summariseCommits(verdicts));
  if (helpUrl && !isClean) lines.push(`  Help: ${printable(helpUrl)}`);
  return lines.join('\n');
}
