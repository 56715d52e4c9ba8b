import { readFileSync } from 'node:fs';
import { colour } from '../../core/text/colour.js';
import { printable } from '../../core/text/printable.js';
import { listSettings } from '../../io/config/origins.js';
import { ownFile } from '../../io/disk/own-package.js';
import { print, printJson } from '../../io/terminal/output.js';
import { openProject } from '../../project/open.js';
import { defineCommand } from '../define.js';

export const command = defineCommand('config', {
  summary: 'Print your settings, and where each value came from',
  examples: {
    'tagwright config': 'List every setting',
    'tagwright config --json': 'The same, for a script',
  },
})
  .option('--json', 'print JSON')
  .option('--schema', 'print the JSON Schema of the configuration, for an editor')
  .action(async ({ json, schema }) => {
    if (schema) return print(readFileSync(ownFile('dist/schema.json'), 'utf8'));
    const project = await openProject(process.cwd());
    const settings = listSettings(project);
    if (json) {
      const origins = Object.fromEntries(settings.map(({ key, origin }) => [key, origin]));
      return printJson({ file: project.source?.file ?? null, config: project.config, origins });
    }
    const width = Math.max(...settings.map(({ key }) => key.length));
    const rows = settings.map(
      ({ key, value, origin }) =>
        `${printable(`${key.padEnd(width)}  ${JSON.stringify(value)}`)}  ${colour.dim(`(${origin})`)}`,
    );
    print(rows.join('\n'));
  });
