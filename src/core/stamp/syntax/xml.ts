import { parseXml, XmlCdata, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { type Field, partOf, type Value } from '../field.js';

/** Reads XML. The root element is the one field of the result, and an attribute is a field named `@NAME`. */
export function parse(text: string): Field {
  const root = parseRoot(text);
  return { key: '', fields: root ? [toField(root, text)] : [] };
}

export function parseRoot(text: string): XmlElement | null {
  // Maven and MSBuild both put up with blank lines before the declaration. Offsets must not move.
  const lenient = text.replace(/^\s+<\?xml\s[^>]*>/, (declaration) => declaration.replace(/\S/g, ' '));
  try {
    const options = { includeOffsets: true, preserveComments: true, preserveCdata: true };
    return parseXml(lenient, { ...options, ignoreUndefinedEntities: true }).root;
  } catch (error) {
    throw error instanceof XmlError ? new SyntaxError(error.message.replace(/\n.*/s, '')) : error;
  }
}

function toField(element: XmlElement, text: string): Field {
  const children = element.children.filter((child) => child instanceof XmlElement);
  const { attributes, end } = readStartTag(element, text);
  return {
    key: element.name,
    value: children.length === 0 ? contentOf(element, end, text) : undefined,
    fields: [...attributes, ...children.map((child) => toField(child, text))],
  };
}

/** The parser gives no places for attributes, but it has checked that the tag is well formed. */
function readStartTag(element: XmlElement, text: string): { attributes: Field[]; end: number } {
  const attribute = /\s+([^\s=>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  const attributes: Field[] = [];
  let at = element.start + 1 + element.name.length;
  attribute.lastIndex = at;
  for (let match = attribute.exec(text); match; match = attribute.exec(text)) {
    const [, name = '', doubleQuoted, written = doubleQuoted ?? ''] = match;
    at = attribute.lastIndex;
    const value = { text: element.attributes[name] ?? written, start: at - 1 - written.length, end: at - 1 };
    attributes.push({ key: `@${name}`, value, fields: [] });
  }
  return { attributes, end: text.indexOf('>', at) + 1 };
}

/** The text in an element, less the space and comments around it. `<Name/>` has no place for any. */
function contentOf(element: XmlElement, start: number, text: string): Value | undefined {
  if (start === element.end) return undefined;
  const [node, ...more] = element.children.filter((child) => child instanceof XmlText && child.text.trim() !== '');
  if (!(node instanceof XmlText)) return { text: '', start, end: start };
  if (more.length > 0) return undefined;
  const [opening, closing] = node instanceof XmlCdata ? ['<![CDATA['.length, ']]>'.length] : [0, 0];
  const written = text.slice(node.start + opening, node.end - closing);
  return { ...partOf(node, opening + written.search(/\S/), written.trim()), text: node.text.trim() };
}
