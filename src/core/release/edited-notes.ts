import type { TagPrefixes } from '../changelog/shared-file.js';
import { decodeText, lineEndOf } from '../text/encoding.js';
import { type Span, splice } from '../text/splice.js';
import { encodeChangelog } from './changelog.js';
import { hasSameMarkup, uncopiedWarning } from './copies.js';
import { type DueDecision, type Plan, type PlannedEdit, planTags } from './plan.js';
import { notesInBody, tagMessage } from './tag-message.js';
import { sectionOf } from './written-section.js';

/** Notes that can be edited as one text, and the places that they go to. */
export interface Sheet {
  /** The package's. Undefined for the notes of the whole repository. */
  readonly name?: string;
  readonly version: string;
  readonly changelog?: string;
  readonly copies?: readonly string[];
  readonly prefixes?: TagPrefixes;
  readonly tag?: string;
  /** As the changelog has them, so that they keep its look. With no changelog, as the tag has them. */
  readonly text: string;
}

/** Where a plan's edits have the changelogs. */
export interface Changelogs {
  readonly of: (decision: DueDecision) => string | undefined;
  readonly prefixes?: (decision: DueDecision) => TagPrefixes | undefined;
  /** Under one tag for all packages, the one that has the notes of all. */
  readonly root?: string;
  readonly copiesOf?: (changelog: string) => readonly string[] | undefined;
}

/** A sheet for each release. The changelog of all packages comes first, and then it alone speaks for their tag. */
export function sheetsOf(plan: Plan, changelogs: Changelogs): Sheet[] {
  const sheet = (decision: DueDecision, path: string | undefined, notes: string): Sheet => {
    const { next } = decision;
    const place = { version: next.version, changelog: path, prefixes: changelogs.prefixes?.(decision) };
    const found = findNotes(plan.edits, place);
    const tag = plan.tags.length > 0 ? next.tag : undefined;
    if (!found) return { version: next.version, tag, text: notes.trim() };
    const text = found.text
      .slice(found.start, found.end)
      .replace(/\r\n?/g, '\n')
      .replace(/^\s*\n/, '');
    return { ...place, copies: changelogs.copiesOf?.(found.edit.path), tag, text };
  };
  const own = plan.releases.map(({ decision, notes }) => ({
    ...sheet(decision, changelogs.of(decision), notes),
    name: decision.package.name,
  }));
  const [first] = plan.releases;
  const root = first && sheet(first.decision, changelogs.root, '');
  if (!root?.changelog) return own.filter(({ changelog, tag }) => changelog ?? tag);
  const others = own.filter(({ changelog }) => changelog && changelog !== root.changelog);
  return [root, ...others.map((other) => ({ ...other, tag: undefined }))];
}

/** The plan with each sheet's text in its changelog and its tag. The forge takes its notes from the tag. */
export function withSheets(plan: Plan, sheets: readonly Sheet[], as: string | undefined): Plan {
  if (sheets.length === 0) return plan;
  const releases = plan.releases.map((release) => {
    const sheet = sheets.find(({ name, tag }) => tag && name === release.decision.package.name);
    return sheet ? { ...release, notes: sheet.text } : release;
  });
  const tags = (plan.tags.length > 0 ? planTags(releases, as) : []).map(({ name, message }) => {
    const whole = sheets.find((sheet) => sheet.tag === name && sheet.name === undefined);
    const body = message.slice(name.length).trim();
    const isChosen = notesInBody(body) !== body;
    return { name, message: whole ? tagMessage(name, whole.text, isChosen ? as : undefined) : message };
  });
  const copies = sheets.flatMap((sheet) => copiesOf(plan, sheet).flatMap(({ copy, isAlike }) => (isAlike ? copy : [])));
  return { ...plan, releases, tags, edits: [...sheets, ...copies].reduce(withSheet, plan.edits) };
}

/** A warning for each copy of a sheet's changelog that its text cannot go into. */
export function sheetWarnings(plan: Plan, sheet: Sheet): string[] {
  return copiesOf(plan, sheet).flatMap(({ copy, isAlike }) =>
    isAlike ? [] : uncopiedWarning(copy.changelog, sheet.changelog ?? ''),
  );
}

function copiesOf({ edits }: Plan, sheet: Sheet): { copy: Sheet & { changelog: string }; isAlike: boolean }[] {
  const original = findNotes(edits, sheet);
  return (sheet.copies ?? []).flatMap((changelog) => {
    const copy = { ...sheet, changelog };
    const found = findNotes(edits, copy);
    if (!original || !found) return [];
    const isAlike = hasSameMarkup(
      { path: original.edit.path, text: original.text },
      { path: changelog, text: found.text },
    );
    return { copy, isAlike };
  });
}

function withSheet(edits: readonly PlannedEdit[], { text, ...place }: Sheet): readonly PlannedEdit[] {
  const found = findNotes(edits, place);
  if (!found) return edits;
  const { edit, start, end } = found;
  const lineEnd = lineEndOf(found.text);
  const gap = /^\s*\n/.exec(found.text.slice(start, end))?.[0] ?? lineEnd.repeat(2);
  const written = splice(found.text, [{ start, end, text: text && gap + text.replaceAll('\n', lineEnd) }]);
  const after = encodeChangelog(decodeText(edit.before ?? edit.after), written);
  return edits.map((other) => (other === edit ? { ...edit, after } : other));
}

/** A version's notes in a planned changelog: from the end of its heading to its last word. */
function findNotes(
  edits: readonly PlannedEdit[],
  { changelog, prefixes, version }: Pick<Sheet, 'changelog' | 'prefixes' | 'version'>,
): (Span & { readonly edit: PlannedEdit; readonly text: string }) | undefined {
  const edit = edits.find((item) => item.path === changelog);
  if (!edit) return undefined;
  const { text } = decodeText(edit.after);
  const section = sectionOf({ path: edit.path, text, prefixes }, version);
  const upTo = (end: number): number => text.slice(0, end).trimEnd().length;
  return section && { edit, text, start: upTo(section.heading.end), end: upTo(section.end) };
}
