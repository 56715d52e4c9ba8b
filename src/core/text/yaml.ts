import { type Document, isScalar, LineCounter, parseDocument, visit } from 'yaml';

/** Reads YAML. The first error throws, in one line with its place. */
export function parse(text: string): unknown {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { merge: true, uniqueKeys: false, lineCounter });
  const [first] = document.errors;
  if (first) throw new SyntaxError(first.message.replace(/:?\n.*/s, ''));
  const repeated = repeatedKey(document);
  if (repeated === undefined) return document.toJS() ?? undefined;
  const { line, col } = lineCounter.linePos(repeated);
  throw new SyntaxError(`Map keys must be unique at line ${line}, column ${col}`);
}

/** Where a map has a key for the second time. The parser's own check compares each key with all before it. */
function repeatedKey(document: Document): number | undefined {
  let position: number | undefined;
  visit(document, {
    Map: (_, { items }) => {
      const seen = new Set<unknown>();
      const keys = items.map(({ key }) => key).filter(isScalar);
      position = keys.find(({ value }) => seen.size === seen.add(value).size)?.range?.[0];
      return position === undefined ? undefined : visit.BREAK;
    },
  });
  return position;
}
