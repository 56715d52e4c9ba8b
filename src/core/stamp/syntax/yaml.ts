import { isMap, isScalar, isSeq, LineCounter, parseAllDocuments, type Scalar } from 'yaml';
import type { Field, Value } from '../field.js';

/** Reads YAML. The fields of all of a file's documents are taken together. */
export function parse(text: string): Field {
  // The failsafe schema reads `1.10` as text. Checking keys, and wording every error, would take quadratic time.
  const lineCounter = new LineCounter();
  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter };
  // A lone CR ends a line in YAML, but not for this parser.
  const documents = [...parseAllDocuments(text.replace(/\r(?!\n)/g, '\n'), options)];
  const [fault] = documents.flatMap(({ errors }) => errors);
  if (fault) throw new SyntaxError(`${fault.message} at line ${lineCounter.linePos(fault.pos[0]).line}`);
  return { key: '', fields: documents.flatMap(({ contents }) => toField('', contents).fields) };
}

function toField(key: string, node: unknown): Field {
  if (isMap(node)) return { key, fields: node.items.map((pair) => toField(String(pair.key), pair.value)) };
  if (isSeq(node)) return { key, fields: node.items.map((item, index) => toField(String(index), item)) };
  return { key, value: isScalar(node) ? valueIn(node) : undefined, fields: [] };
}

function valueIn({ type, value, range }: Scalar): Value | undefined {
  if (!range || range[0] === range[1] || type?.startsWith('BLOCK')) return undefined;
  const quote = type === 'PLAIN' ? 0 : 1;
  return { text: String(value), start: range[0] + quote, end: range[1] - quote };
}
