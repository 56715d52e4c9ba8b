import { parseDocument, stringify } from 'yaml';

/**
 * Leaves every scalar but null as text. As in GitVersion, the last of two equal keys counts. The first error throws.
 */
export function parseAsText(text: string): unknown {
  const document = parseDocument(text, {
    schema: 'failsafe',
    customTags: ['null'],
    merge: true,
    uniqueKeys: false,
    logLevel: 'error',
  });
  if (document.errors[0]) throw document.errors[0];
  return document.toJS();
}

export function toYaml(data: unknown): string {
  return stringify(data, { aliasDuplicateObjects: false, singleQuote: true, lineWidth: 0 });
}
