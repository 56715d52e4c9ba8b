import * as v from 'valibot';
import { bumpLevel, described, regularExpression, text, texts } from './values.js';

const patterns = v.optional(v.array(regularExpression), []);
const mergePattern = v.pipe(regularExpression, v.regex(/\(\?<branch>/, 'a pattern with a (?<branch>…) group'));
const byBump = { major: texts, minor: texts, patch: texts, none: texts };

export const bumpSchema = v.strictObject({
  types: described(
    'The bump that each commit type gives, in addition to the defaults.',
    v.optional(v.record(text, bumpLevel), {}),
  ),
  patterns: described(
    'Regular expressions on the message, in any letter case, by the bump that they give.',
    v.optional(v.strictObject({ major: patterns, minor: patterns, patch: patterns, none: patterns }), {}),
  ),
  mergedBranches: described(
    "Globs on a merged branch's name, by the bump that they give.",
    v.optional(v.strictObject(byBump), {}),
  ),
  mergePatterns: described(
    'Regular expressions for your own merge messages. The group named "branch" is the merged branch.',
    v.optional(v.array(mergePattern), []),
  ),
  labels: described(
    'Pull-request labels, by the bump that they give. Setting this makes tagwright ask the forge.',
    v.optional(
      v.strictObject({
        ...byBump,
        hide: described('A pull request with one of these labels gives no bump and no note.', texts),
        require: described('A pull request with none of these labels gives no bump and no note.', texts),
      }),
    ),
  ),
  default: described('The bump of a commit that no other rule matches.', v.optional(bumpLevel, 'none')),
  belowOne: described(
    'What a bump becomes below 1.0.0.',
    v.optional(
      v.strictObject({
        major: described('What a breaking change gives.', v.optional(v.picklist(['major', 'minor', 'patch']), 'minor')),
        minor: described('What a feature gives.', v.optional(v.picklist(['minor', 'patch']), 'minor')),
      }),
    ),
  ),
  fromManifest: described(
    "Whether a first release bumps the manifest's version, as Lerna and release-please do, in place of taking it as it is.",
    v.optional(v.boolean()),
  ),
  peers: described(
    'The bump of a package whose peer dependency leaves its range by more than a patch. By default it is a patch.',
    v.optional(v.picklist(['patch', 'major'])),
  ),
  count: described(
    'Whether the highest bump counts once, or each commit bumps in turn.',
    v.optional(v.picklist(['once', 'each']), 'once'),
  ),
});

export type BumpSettings = v.InferOutput<typeof bumpSchema>;
