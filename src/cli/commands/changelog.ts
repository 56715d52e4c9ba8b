import { resolve } from 'node:path';
import { Option } from '@commander-js/extra-typings';
import { escapeText } from '../../core/notes/escape.js';
import type { NotesWriter } from '../../core/notes/markdown.js';
import { isBlank } from '../../core/notes/release-notes.js';
import { print, printJson, tell, warn } from '../../io/terminal/output.js';
import { withProgress } from '../../io/terminal/progress.js';
import { findSubjects, type NotesChoices } from '../../jobs/changelog/subjects.js';
import { configWarnings } from '../../project/config-warnings.js';
import { openNotes } from '../../project/notes.js';
import { openProject, type Project } from '../../project/open.js';
import { defineCommand } from '../define.js';

export const command = defineCommand('changelog', {
  summary: 'Print the notes of what is unreleased, of a range, or of every release',
  examples: {
    'tagwright changelog': 'See the notes of the next release',
    'tagwright changelog --to v1.2.0': 'The notes of one past release',
    'tagwright changelog --all > CHANGELOG.md': 'Start a changelog from the history',
  },
})
  .option('--from <revision>', 'start after this tag or commit')
  .option('--to <revision>', "end here, in place of HEAD; a release's tag alone gives that release")
  .option('--all', 'print each release on its own')
  .option('--package <name>', 'print one package of a monorepo')
  .option('--contributors', 'list the authors')
  .option('--template <file>', 'write each release with this Liquid template')
  .addOption(new Option('--json', 'print JSON').conflicts('template'))
  .action(async ({ json, template, contributors, ...choices }) => {
    const project = await openProject(process.cwd());
    configWarnings(project).forEach(warn);
    const settings = project.config.changelog;
    const changelog = {
      ...settings,
      contributors: contributors ?? settings.contributors,
      // A broken template must not stop --json, which shows the data that it gets.
      template: json ? undefined : template === undefined ? settings.template : resolve(template),
    };
    const writeNotes = await openNotes({ ...project, config: { ...project.config, changelog } });
    const collect = <Part>(take: (notes: ReturnType<NotesWriter>) => Part): Promise<Part[]> =>
      withProgress('Reading the history', () => collectParts(project, choices, writeNotes, take));
    if (json) return printJson({ releases: await collect(({ data }) => data) });

    let above = choices.package;
    const parts = await collect(({ text, data: { package: name } }) => {
      // A template decides for itself how to name the package.
      const startsPackage = name !== null && name !== above && changelog.template === undefined;
      above = name ?? undefined;
      return startsPackage ? `# ${escapeText(name)}\n\n${text}` : text;
    });
    if (parts.length > 0) print(parts.join('\n\n'));
    else tell(choices.all ? 'There are no releases to list.' : 'There are no changes to list.');
  });

/** Keeps only a part of each release's notes, so that a long history is never all in memory in every form. */
async function collectParts<Part>(
  project: Project,
  choices: NotesChoices,
  writeNotes: NotesWriter,
  take: (notes: ReturnType<NotesWriter>) => Part,
): Promise<Part[]> {
  const parts: Part[] = [];
  for (const subject of await findSubjects(project, choices)) {
    const notes = writeNotes(subject);
    if (!isBlank(notes.data)) parts.push(take(notes));
  }
  return parts;
}
