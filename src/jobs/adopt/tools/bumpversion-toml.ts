import * as v from 'valibot';
import { namedFiles, type Section, translateSections, withOwnCopy } from './bumpversion.js';
import { carried, type Files, type Finding, type Place } from './finding.js';

const table = v.record(v.string(), v.unknown());

const schema = v.object({
  project: v.optional(v.object({ version: v.optional(v.string()) }), {}),
  tool: v.object({
    bumpversion: v.looseObject({
      files: v.optional(v.array(table), []),
      parts: v.optional(table, {}),
      moveable_tags: v.optional(v.array(v.string()), []),
    }),
  }),
});

/** Reads [tool.bumpversion], where bump-my-version keeps in TOML what .bumpversion.cfg has in sections. */
export async function* translateBumpversionToml(data: unknown, files: Files, { file }: Place): AsyncGenerator<Finding> {
  const { project, tool } = v.parse(schema, data);
  const { files: listed, parts, moveable_tags, ...general } = tool.bumpversion;
  const findings = [
    ...translateSections(
      [
        ['bumpversion', asSection({ current_version: project.version, ...general })],
        ...listed.map(
          ({ filename, glob, ...rest }) =>
            [glob ? `bumpversion:glob:${glob}` : `bumpversion:file:${filename}`, asSection(rest)] as const,
        ),
        ...Object.keys(parts).map((part) => [`bumpversion:part:${part}`, {}] as const),
      ],
      files,
    ),
  ];
  yield* await withOwnCopy(findings, { path: file, key: 'tool.bumpversion.current_version' }, files);
  const floatingTags = moveable_tags.map((tag) => tag.replace(/\{new_(major|minor)\}/g, '{$1}'));
  if (floatingTags.length > 0) yield carried('moveable_tags', { floatingTags });
  // The project's own version is bumped without being listed, and a list of files here is taken as complete.
  const paths = namedFiles(findings);
  if (project.version && paths.length > 0 && !paths.includes('pyproject.toml')) {
    yield carried('project.version', { files: ['pyproject.toml'] });
  }
}

/** The tool's sample configuration spells out every option, and those that are off or empty ask for nothing. */
function asSection(settings: Readonly<Record<string, unknown>>): Section {
  const entries = Object.entries(settings).map(([key, value]) => [key, String(value || '')] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== ''));
}
