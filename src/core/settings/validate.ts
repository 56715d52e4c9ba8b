import * as v from 'valibot';
import { invalidConfig } from '../errors/config.js';
import type { Explanation } from '../errors/error.js';
import { suggest } from '../text/nearest.js';
import { type Config, configSchema } from './config.js';

type Issue = v.BaseIssue<unknown>;
type Key = string | number;

/** The parts of a valibot schema that lead to the schemas inside it. */
interface SchemaNode {
  readonly entries?: Readonly<Record<string, SchemaNode>>;
  readonly options?: readonly unknown[];
  readonly wrapped?: SchemaNode;
  readonly item?: SchemaNode;
  readonly value?: SchemaNode;
}

const NOUNS: Readonly<Record<string, string>> = {
  string: 'text',
  Array: 'a list',
  Object: 'an object',
  boolean: 'true or false',
  number: 'a number',
};

/** Checks what `file` holds, and fills in the defaults. */
export function validateConfig(settings: unknown, file: string): Config {
  if (typeof settings !== 'object' || settings === null || Array.isArray(settings)) {
    throw invalidConfig(file, 'the configuration must be an object.', 'Write it like { "style": "either" }.');
  }
  const [list] = listsForObjects(settings, []);
  if (list) throw invalidConfig(file, `${nameOf(list)} must be an object, not a list.`, 'Write it as keys and values.');
  const result = v.safeParse(configSchema, settings, { abortPipeEarly: true });
  if (result.success) return result.output;
  const { message, hint } = explain(likeliest(result.issues) ?? result.issues[0], []);
  throw invalidConfig(file, message, hint);
}

/** valibot takes a list for an object with the keys 0, 1 and so on. */
function listsForObjects(value: unknown, path: readonly Key[]): (readonly Key[])[] {
  const schemas = schemasAt(path);
  if (typeof value !== 'object' || value === null || schemas.length === 0) return [];
  const isList = Array.isArray(value);
  const wantsObject = schemas.some((node) => node.entries ?? node.value) && !schemas.some((node) => node.item);
  if (isList && wantsObject) return [path];
  return Object.entries(value).flatMap(([key, inner]) => listsForObjects(inner, [...path, isList ? Number(key) : key]));
}

function nameOf(path: readonly Key[]): string {
  const key = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`)).join('');
  return `"${key.slice(1)}"`;
}

/** A misspelt key explains a missing one. Of a union's alternatives, the one that failed further in was meant. */
function likeliest(issues: readonly Issue[]): Issue | undefined {
  return (
    issues.find(({ expected }) => expected === 'never') ??
    issues.find(({ path, kind }) => path || kind === 'validation')
  );
}

function explain(issue: Issue, parent: readonly Key[]): Explanation {
  const path = [...parent, ...(issue.path ?? []).map(({ key }) => key as Key)];
  const inner = likeliest(issue.issues ?? []);
  if (inner) return explain(inner, path);

  const name = nameOf(path);
  if (issue.expected === 'never') {
    const known = schemasAt(path.slice(0, -1)).flatMap(({ entries = {} }) => Object.keys(entries));
    return { message: `${name} is not a setting.`, hint: suggest(String(path.at(-1)), known) };
  }
  if (issue.input === undefined) return { message: `${name} is missing.`, hint: 'Add it.' };

  const wanted = issue.kind === 'validation' ? issue.message : describeType(issue.expected ?? '');
  const choices = schemasAt(path).flatMap(({ options = [] }) => options.filter((item) => typeof item !== 'object'));
  return {
    message: `${name} must be ${wanted}, not ${JSON.stringify(issue.input)?.slice(0, 80) ?? issue.received}.`,
    hint: choices.length > 0 ? suggest(String(issue.input), choices.map(String)) : 'Correct the value, or remove it.',
  };
}

function describeType(expected: string): string {
  const alternatives = expected.replace(/^\(|\)$/g, '').split(' | ');
  return alternatives.map((type) => NOUNS[type] ?? type).join(' or ');
}

function schemasAt(path: readonly Key[]): SchemaNode[] {
  const step = (nodes: SchemaNode[], key: Key): SchemaNode[] =>
    nodes.flatMap((node) => unwrap(node.entries?.[key] ?? node.item ?? node.value));
  return path.reduce(step, [configSchema as SchemaNode]);
}

function unwrap(node: SchemaNode | undefined): SchemaNode[] {
  if (node?.wrapped) return unwrap(node.wrapped);
  const alternatives = node?.options?.filter((option): option is SchemaNode => typeof option === 'object') ?? [];
  return alternatives.length > 0 ? alternatives.flatMap(unwrap) : node ? [node] : [];
}
