import * as v from 'valibot';
import { described } from './values.js';

export const promptSchema = v.strictObject({
  skip: described(
    'Questions that are asked only where the rules need an answer.',
    v.optional(v.array(v.picklist(['scope', 'body', 'breaking', 'issues'])), []),
  ),
  emoji: described(
    'Whether the header starts with the emoji of its type, as in "✨ feat: add search".',
    v.optional(v.boolean(), false),
  ),
});

export type PromptSettings = v.InferOutput<typeof promptSchema>;
