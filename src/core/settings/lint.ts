import * as v from 'valibot';
import { commitHashes, date, described, texts } from './values.js';

export const lintSchema = v.strictObject({
  fix: described(
    'Let the commit-msg hook correct obvious typos, as `lint --fix` does.',
    v.optional(v.boolean(), false),
  ),
  allowWip: described(
    'Let a message that starts with "wip" be committed, and pushed to any branch but a release branch.',
    v.optional(v.boolean(), false),
  ),
  exempt: described(
    'Commits that are not checked. They still bump.',
    v.optional(
      v.strictObject({
        commits: described('Commit hashes.', commitHashes),
        authors: described("Authors' whole names or addresses, in any letter case.", texts),
        releases: described('Release commits in the wording of release.message.', v.optional(v.boolean())),
        before: described('Commits made before this date.', v.optional(date)),
      }),
      {},
    ),
  ),
});
