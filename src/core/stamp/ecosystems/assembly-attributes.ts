import type { Span } from '../../text/splice.js';
import { matchesOf } from '../../text/version-pattern.js';
import { partOf, type Value } from '../field.js';

export type AssemblyLanguage = 'cs' | 'fs' | 'vb';

/** A version attribute of an AssemblyInfo file. */
export interface AssemblyAttribute {
  readonly name: string;
  /** All that is between its parentheses. */
  readonly argument: Span;
  /** Undefined where the argument is not one string. */
  readonly value?: Value;
}

/** A string, in the first group, or a comment. */
const NOT_CODE: Readonly<Record<AssemblyLanguage, RegExp>> = {
  cs: /((?<=@)"(?:""|[^"])*"?|"(?:\\.|[^"\\\r\n])*"?)|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g,
  fs: /((?<=@)"(?:""|[^"])*"?|"(?:\\.|[^"\\\r\n])*"?)|\/\/.*|\(\*(?!\))[\s\S]*?(?:\*\)|$)/g,
  vb: /("(?:""|[^"\r\n])*"?)|(?:'|\bREM\b).*/gi,
};
const ATTRIBUTE =
  /(?:assembly\s*:|,)\s*(?:global::)?(?:System\.)?(?:Reflection\.)?(Assembly(?:File|Informational)?Version)(?:Attribute)?\s*\(([^()]*)\)/dgi;

export function languageOf(path: string): AssemblyLanguage {
  return /\.vb$/i.test(path) ? 'vb' : /\.fs$/i.test(path) ? 'fs' : 'cs';
}

/** The file with spaces for its comments, and underscores in its strings. All else keeps its place. */
export function codeOf(path: string, text: string): string {
  return text.replace(NOT_CODE[languageOf(path)], (match, string?: string) =>
    string ? match.replace(/(?<!^).(?!$)/gs, '_') : match.replace(/[^\r\n]/g, ' '),
  );
}

export function findAttributes(path: string, text: string): AssemblyAttribute[] {
  return Array.from(codeOf(path, text).matchAll(ATTRIBUTE), ({ 1: name = '', 2: code = '', indices }) => {
    const [start = 0, end = 0] = indices?.[2] ?? [];
    const [inside] = matchesOf(code, /^\s*@?"(_*)"\s*$/dg);
    const value = inside && partOf({ start }, inside.start, text.slice(start + inside.start, start + inside.end));
    return { name, argument: { start, end }, value };
  });
}
