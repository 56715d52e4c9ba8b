import * as v from 'valibot';
import { described, text, texts } from './values.js';

export const releaseSchema = v.strictObject({
  message: described(
    'The message of the release commit, with {version}, {previous}, {tag} and {name}. By default it is "chore(release): {version}", with {tag} for a package, or the nearest wording that the rules accept.',
    v.optional(text),
  ),
  sign: described('Sign release tags, as --sign does.', v.optional(v.boolean(), false)),
  before: described('Shell commands that run once the files are written, before the commit.', texts),
  after: described('Shell commands that run once the release is made, before any push.', texts),
});
