import { toJsonSchema } from '@valibot/to-json-schema';
import { configSchema } from '../../src/core/settings/config.js';

/** The JSON Schema of the configuration. A check that is a function has no form there, and is left out. */
export function configJsonSchema(): ReturnType<typeof toJsonSchema> {
  return { ...toJsonSchema(configSchema, { errorMode: 'ignore' }), title: 'tagwright configuration' };
}
