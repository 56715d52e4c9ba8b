import * as v from 'valibot';
import { described } from './values.js';

const apiUrl = v.pipe(
  v.string(),
  v.regex(/^https?:\/\/[^\s@?#]+$/, 'an address such as "https://example.com/api/v4", with no user name or query'),
  v.check((address) => URL.canParse(address), 'a valid address'),
);

export const forgeSchema = v.strictObject({
  kind: described(
    "The forge's software, where the remote's address does not tell. Forgejo is `gitea`.",
    v.optional(v.picklist(['github', 'gitlab', 'gitea', 'bitbucket', 'azure'])),
  ),
  apiUrl: described("The root of the forge's REST API, where it is not at the usual place.", v.optional(apiUrl)),
});
