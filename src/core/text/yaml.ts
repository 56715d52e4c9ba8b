import { parseDocument } from 'yaml';

/** Reads YAML. The first error throws, in one line with its place. */
export function parse(text: string): unknown {
  const document = parseDocument(text, { merge: true });
  const [first] = document.errors;
  if (first) throw new SyntaxError(first.message.replace(/:?\n.*/s, ''));
  return document.toJS() ?? undefined;
}
