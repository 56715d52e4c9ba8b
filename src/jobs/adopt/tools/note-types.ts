import * as v from 'valibot';
import { carried, type Finding, lost } from './finding.js';

/** The `types` of conventional-changelog's preset, which semantic-release and commit-and-tag-version share. */
export const noteTypes = v.array(
  v.object({
    type: v.string(),
    scope: v.optional(v.string()),
    section: v.optional(v.string()),
    hidden: v.optional(v.boolean()),
  }),
);

type NoteTypes = v.InferOutput<typeof noteTypes>;

/** What the notes list, here and in conventional-changelog's presets, unless they are told otherwise. */
export const LISTED_TYPES = ['feat', 'fix', 'perf', 'revert'];

export function visibleTypes(types: NoteTypes | undefined): string[] | undefined {
  return types?.filter(({ hidden }) => !hidden).map(({ type }) => type);
}

/** A list of types takes the place of the preset's, so a type that it lacks is hidden too. */
export function translateNoteTypes(key: string, types: NoteTypes | undefined): Finding[] {
  const headings = (types ?? []).map(({ type, scope, section, hidden }) =>
    scope === undefined
      ? carried(key, { changelog: { types: { [type]: hidden ? false : (section ?? type) } } })
      : lost(`${key} (${type}, ${scope})`, 'headings go by type, and not by scope.'),
  );
  return [...headings, { listed: visibleTypes(types) ?? LISTED_TYPES }];
}
