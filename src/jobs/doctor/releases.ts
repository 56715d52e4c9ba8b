import { ownCommand } from '../../core/text/hints.js';
import { unusedChangesets } from '../../project/changesets/folder.js';
import type { Project } from '../../project/open.js';
import { adopt } from '../adopt/adopt.js';
import { describeChanges, fileDifferences } from '../adopt/differences.js';
import { type Finding, warning } from './finding.js';

/** What `init` would change, and what the last release did that no setting accounts for. */
export async function checkAgainstReleases(project: Project): Promise<Finding[]> {
  const { source } = project;
  const { settings, fitted } = await adopt(project);
  const changes = describeChanges(source?.settings ?? {}, settings);
  const [last] = fitted?.proofs ?? [];
  const differences = last ? fileDifferences(last) : [];
  const findings: Finding[] = [];
  if (changes.length > 0) {
    const hint = source
      ? `If they are right, put them in ${source.file}.`
      : `To write them, run: ${ownCommand('init')}`;
    findings.push(
      warning('settings-to-learn', ['Your project calls for other settings:', ...changes].join('\n'), hint),
    );
  }
  if (differences.length > 0) {
    const problem = `With these settings, ${last?.tags[0]} would differ from what you published: ${differences.join('; ')}.`;
    const remedy = 'Adjust "files" or "changelog", or add a command to "release.before".';
    const onlyWritesMore = last?.missing.length === 0 && last.unlike.length === 0;
    const aside = onlyWritesMore ? ' If you release with --tag-only, this is expected.' : '';
    findings.push(warning('release-differs', problem, remedy + aside));
  }
  return findings;
}

export function checkChangesets(project: Project): Finding[] {
  const pending = unusedChangesets(project);
  return pending ? [warning('changesets-pending', pending.message, pending.hint)] : [];
}
