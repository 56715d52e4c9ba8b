import * as v from 'valibot';
import { BUMPS } from './spelling.js';

/** Gives a setting the description that editors show from the JSON Schema. */
export function described<Schema extends v.GenericSchema>(
  description: string,
  schema: Schema,
): v.SchemaWithPipe<readonly [Schema, v.DescriptionAction<v.InferOutput<Schema>, string>]> {
  return v.pipe(schema, v.description(description));
}

// The message of a check completes the sentence "KEY must be …".
export const text = v.pipe(v.string(), v.nonEmpty('some text'));

export const texts = v.optional(v.array(text), []);

export const bumpLevel = v.picklist(BUMPS);

export const regularExpression = v.pipe(text, v.check(isRegularExpression, 'a valid regular expression'));

export const commitHash = v.pipe(v.string(), v.regex(/^[\da-fA-F]{7,64}$/, 'a commit hash of at least 7 digits'));
export const commitHashes = v.optional(v.array(commitHash), []);

export const date = v.pipe(
  v.string(),
  v.regex(/^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d)?(Z|[+-]\d\d:\d\d))?$/, 'a date such as 2020-01-31'),
  v.check(isRealDate, 'a date that exists'),
);

/** `Date` takes 31 February for a day in March. */
function isRealDate(written: string): boolean {
  const day = written.slice(0, 10);
  return !Number.isNaN(Date.parse(written)) && new Date(day).toJSON().startsWith(day);
}

function isRegularExpression(source: string): boolean {
  try {
    return new RegExp(source) instanceof RegExp;
  } catch {
    return false;
  }
}
