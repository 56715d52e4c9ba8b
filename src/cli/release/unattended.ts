import { printable } from '../../core/text/printable.js';
import { printJson, tell } from '../../io/terminal/output.js';
import { reasonToStandDown } from '../../jobs/deliver/unattended.js';
import { type ReleaseFlags, reportCourse } from './plan.js';
import { reportOutcome } from './report.js';

/** Under `--ci`, a run that has no business releasing says why, and ends well. */
export async function standingDown(run: () => Promise<void>, flags: ReleaseFlags): Promise<void> {
  try {
    await run();
  } catch (error) {
    const reason = reasonToStandDown(error);
    if (reason === undefined) throw error;
    tell(printable(reason));
    if (!flags.dryRun) await reportOutcome({ reason }, flags);
    else if (flags.json) printJson(reportCourse({ reason }));
  }
}
