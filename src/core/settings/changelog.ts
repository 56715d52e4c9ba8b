import * as v from 'valibot';
import { described, regularExpression, text } from './values.js';

const ticket = v.strictObject({
  pattern: described('A regular expression that finds a ticket, such as "SHOP-\\\\d+".', regularExpression),
  url: described(
    "The ticket's address. {id} is the pattern's first group, or else all that it matched.",
    v.pipe(v.string(), v.regex(/^https?:\/\/\S*\{id\}\S*$/, 'an http or https address with {id} in it')),
  ),
});

export const changelogFiles = v.union([
  text,
  v.pipe(v.array(text), v.nonEmpty('a list of at least one path')),
  v.literal(false),
]);

export const changelogSchema = v.strictObject({
  file: described(
    "The changelog that a release updates where it exists, within each package's folder. A list names it and then its copies. false writes none.",
    v.optional(changelogFiles, 'CHANGELOG.md'),
  ),
  types: described(
    'The heading that a commit type is listed under, or false to leave it out.',
    v.optional(v.record(text, v.union([text, v.literal(false)])), {}),
  ),
  tickets: described('Ticket names to link, such as those of Jira.', v.optional(v.array(ticket), [])),
  contributors: described("List each release's authors.", v.optional(v.boolean(), false)),
  template: described("A Liquid template for a release's notes, as a path from the root.", v.optional(text)),
});

export type ChangelogSettings = v.InferOutput<typeof changelogSchema>;
