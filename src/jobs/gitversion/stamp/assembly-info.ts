import {
  type AssemblyLanguage,
  codeOf,
  findAttributes,
  languageOf,
} from '../../../core/stamp/ecosystems/assembly-attributes.js';
import { lineEndOf, unicodeEscape } from '../../../core/text/encoding.js';
import { type Replacement, replacing, splice } from '../../../core/text/splice.js';
import type { Variables } from '../../../core/version/formats/template.js';
import { settingsFrom } from './variables.js';

interface Language {
  readonly comment: string;
  readonly opening: string;
  readonly attribute: (call: string) => string;
  readonly quote: (text: string) => string;
  /** The lines that attributes may follow, as they must come before any declaration. Undefined where they go last. */
  readonly preamble?: RegExp;
  /** F# hangs attributes on a statement. */
  readonly closing?: string;
}

const ATTRIBUTES = {
  AssemblyVersion: 'AssemblySemVer',
  AssemblyFileVersion: 'AssemblySemFileVer',
  AssemblyInformationalVersion: 'InformationalVersion',
};

const LANGUAGES: Readonly<Record<AssemblyLanguage, Language>> = {
  cs: {
    comment: '//',
    opening: 'using System.Reflection;',
    attribute: (call) => `[assembly: ${call}]`,
    quote: withEscapes,
    preamble: /^(?:global )?using [^;\n]*;.*/gm,
  },
  fs: {
    comment: '//',
    opening: 'namespace AssemblyInfo\n\nopen System.Reflection',
    attribute: (call) => `[<assembly: ${call}>]`,
    quote: withEscapes,
    closing: 'do ()',
  },
  vb: {
    comment: "'",
    opening: 'Imports System.Reflection',
    attribute: (call) => `<Assembly: ${call}>`,
    // Visual Basic has no escapes, and takes typographic quotes for quotes too.
    quote: (text) => `"${text.replace(/["“”＂]/g, '""').replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}"`,
    preamble: /^(?:Imports|Option) .*/gim,
  },
};

const ATTRIBUTE_LINE = /^[ \t]*(?:\[<?|<)[ \t]*assembly[ \t]*:[^[\]<>]*[\]>].*/gim;
const IMPORTS_REFLECTION = /^[ \t]*(?:using|open|Imports) System\.Reflection(?![.\w])/im;

/** Sets the three version attributes of an AssemblyInfo file, and adds those that it lacks. */
export function stampAssemblyInfo(path: string, text: string, variables: Variables): string {
  const language = LANGUAGES[languageOf(path)];
  const found = findAttributes(path, text);
  const code = codeOf(path, text);
  const namespace = IMPORTS_REFLECTION.test(code) ? '' : 'System.Reflection.';
  const replacements: Replacement[] = [];
  const added: string[] = [];
  for (const [attribute, version] of settingsFrom(variables, ATTRIBUTES)) {
    const present = found.filter(({ name }) => name.toLowerCase() === attribute.toLowerCase());
    replacements.push(...present.map(({ argument }) => replacing(argument, language.quote(version))));
    if (present.length === 0) added.push(language.attribute(`${namespace}${attribute}(${language.quote(version)})`));
  }
  if (added.length > 0) replacements.push(insertion(code, added, language));
  return splice(text, replacements);
}

/** An AssemblyInfo file with no attributes yet, in the language that `path` names. */
export function emptyAssemblyInfo(path: string): string {
  const { comment, opening } = LANGUAGES[languageOf(path)];
  return `${comment} tagwright sets the version attributes in this file, and leaves all else as it is.\n${opening}\n`;
}

function insertion(code: string, lines: readonly string[], { preamble, closing }: Language): Replacement {
  const lineEnd = lineEndOf(code);
  const at = (start: number, text: string): Replacement => ({ start, end: start, text });
  const last = (pattern: RegExp): RegExpExecArray | undefined => [...code.matchAll(pattern)].at(-1);
  const anchor = last(ATTRIBUTE_LINE) ?? (preamble && last(preamble));
  if (anchor) {
    const indent = /^[ \t]*/.exec(anchor[0])?.[0];
    return at(anchor.index + anchor[0].length, lines.map((line) => lineEnd + indent + line).join(''));
  }
  return closing ? at(code.length, ['', ...lines, closing, ''].join(lineEnd)) : at(0, [...lines, ''].join(lineEnd));
}

/** Only ASCII is written, as the file may be in any code page. */
function withEscapes(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, unicodeEscape);
}
