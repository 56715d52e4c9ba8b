import { type AST, getStaticTOMLValue, ParseError, parseTOML } from 'toml-eslint-parser';
import type { Field, Value } from '../field.js';

/** A table may be added to from anywhere in the file, so the tree is put together by key first. */
interface Table {
  value?: Value;
  readonly entries: Map<string, Table>;
}

export function parse(text: string): Field {
  const root: Table = { entries: new Map() };
  for (const node of parseProgram(text).body[0].body) {
    if (node.type === 'TOMLTable') fill(tableAt(root, node.resolvedKey), node.body);
    else fill(root, [node]);
  }
  return toField('', root);
}

export function parseData(text: string): unknown {
  return getStaticTOMLValue(parseProgram(text));
}

function parseProgram(text: string): AST.TOMLProgram {
  try {
    return parseTOML(text, { tomlVersion: '1.1' });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new SyntaxError(`${error.message} at line ${error.lineNumber}, column ${error.column + 1}`);
  }
}

function tableAt(from: Table, path: readonly (string | number)[]): Table {
  return path.map(String).reduce(({ entries }, key) => {
    const table = entries.get(key) ?? { entries: new Map() };
    entries.set(key, table);
    return table;
  }, from);
}

function fill(table: Table, pairs: readonly AST.TOMLKeyValue[]): void {
  for (const { key, value } of pairs) assign(tableAt(table, getStaticTOMLValue(key)), value);
}

function assign(table: Table, node: AST.TOMLContentNode): void {
  if (node.type === 'TOMLInlineTable') {
    fill(table, node.body);
  } else if (node.type === 'TOMLArray') {
    for (const [index, element] of node.elements.entries()) assign(tableAt(table, [index]), element);
  } else if (node.kind === 'string') {
    const quotes = node.multiline ? 3 : 1;
    table.value = { text: node.value, start: node.range[0] + quotes, end: node.range[1] - quotes };
  }
}

function toField(key: string, { value, entries }: Table): Field {
  return { key, value, fields: Array.from(entries, ([name, table]) => toField(name, table)) };
}
