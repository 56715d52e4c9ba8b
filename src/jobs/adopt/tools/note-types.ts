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

export function translateNoteTypes(key: string, types: v.InferOutput<typeof noteTypes> = []): Finding[] {
  return types.map(({ type, scope, section, hidden }) =>
    scope === undefined
      ? carried(key, { changelog: { types: { [type]: hidden ? false : (section ?? type) } } })
      : lost(`${key} (${type}, ${scope})`, 'headings go by type, and not by scope.'),
  );
}
