import { releasedElsewhere, remoteMoved } from '../../core/errors/deliver.js';
import { causeOf, failedWith } from '../../core/errors/error.js';
import { behindUpstream, notReleaseBranch } from '../../core/errors/release.js';
import { printable } from '../../core/text/printable.js';
import { printJson, tell } from '../../io/terminal/output.js';
import { type ReleaseFlags, reportCourse } from './plan.js';
import { reportOutcome } from './report.js';

const ATTEMPTS = 5;

/** Under `--ci`, a run that has no business releasing says why, and ends well. */
export async function standingDown(run: () => Promise<void>, flags: ReleaseFlags, attempt = 1): Promise<void> {
  try {
    await run();
  } catch (error) {
    // The branch moved while this ran. Whether that was a later push or another job's release shows on a new look.
    const looksAgain = failedWith(error, remoteMoved, behindUpstream) && attempt < ATTEMPTS;
    if (!looksAgain && !failedWith(error, notReleaseBranch, releasedElsewhere)) throw error;
    const reason = causeOf(error);
    tell(printable(reason));
    if (looksAgain) await standingDown(run, flags, attempt + 1);
    else if (!flags.dryRun) await reportOutcome({ reason }, flags);
    else if (flags.json) printJson(reportCourse({ reason }));
  }
}
