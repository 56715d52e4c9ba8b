import * as v from 'valibot';
import { type Config, configSchema } from './config.js';

/** The build writes the result in place of this file, so a repository with no settings never loads the schema. */
export function defaultConfig(): Config {
  return v.parse(configSchema, {});
}
