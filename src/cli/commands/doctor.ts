import { colour } from '../../core/text/colour.js';
import { counted, indented } from '../../core/text/printable.js';
import { openRepository } from '../../io/git/repository.js';
import { print, printJson } from '../../io/terminal/output.js';
import { type Diagnosis, diagnose } from '../../jobs/doctor/diagnose.js';
import { defineCommand } from '../define.js';

const MARKS = { ok: colour.green('✔'), warning: colour.yellow('⚠'), fault: colour.red('✖') };

export const command = defineCommand('doctor', {
  summary: 'Check the hooks, the configuration, your identity and the history',
  examples: {
    'tagwright doctor': 'List what is wrong, and how to fix it',
    'tagwright doctor --json': 'The same, for a script',
  },
})
  .option('--json', 'print JSON')
  .action(async ({ json }) => {
    const findings = await diagnose(openRepository(process.cwd()), process.cwd(), process.env);
    const count = (wanted: string): number => findings.filter(({ level }) => level === wanted).length;
    const healthy = count('fault') === 0;
    process.exitCode = healthy ? 0 : 1;
    if (json) return printJson({ healthy, findings });
    const total = `${counted(count('fault'), 'error')}, ${counted(count('warning'), 'warning')}.`;
    print([...findings.map(describeFinding), count('ok') === findings.length ? 'All is well.' : total].join('\n'));
  });

function describeFinding(finding: Diagnosis[number]): string {
  const start = `${MARKS[finding.level]} ${finding.topic}: ${indented(finding.message)}`;
  return finding.level === 'ok' ? start : `${start}  ${colour.dim(finding.code)}\n  ${indented(finding.hint)}`;
}
