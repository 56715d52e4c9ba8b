import { print, printJson, warn } from '../../io/terminal/output.js';
import { withProgress } from '../../io/terminal/progress.js';
import { auditProject } from '../../jobs/audit/audit.js';
import { explainAudit } from '../../jobs/audit/report.js';
import { configWarnings } from '../../project/config-warnings.js';
import { openProject } from '../../project/open.js';
import { defineCommand } from '../define.js';

export const command = defineCommand('audit', {
  summary: 'Compare your past releases and messages with what tagwright would have done',
  examples: {
    'tagwright audit': 'List the tags that disagree with their commits',
    'tagwright audit --from v2.0.0': 'Look only at what came after a release',
  },
})
  .option('--from <revision>', 'start after this tag or commit')
  .option('--to <revision>', 'end here, in place of HEAD')
  .option('--json', 'print JSON')
  .action(async ({ json, ...stretch }) => {
    const project = await openProject(process.cwd());
    configWarnings(project).forEach(warn);
    const audit = await withProgress('Replaying the history', () => auditProject(project, stretch));
    if (json) printJson(audit);
    else print(explainAudit(audit));
  });
