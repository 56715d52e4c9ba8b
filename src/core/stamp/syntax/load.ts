import type { Field } from '../field.js';

/** A parser is loaded only when a file needs it. */
const PARSERS = {
  json: () => import('./json.js'),
  toml: () => import('./toml.js'),
  xml: () => import('./xml.js'),
  yaml: () => import('./yaml.js'),
  ini: () => import('./ini.js'),
};

export type Syntax = keyof typeof PARSERS;

const BY_NAME: readonly (readonly [RegExp, Syntax])[] = [
  [/\.(jsonc?|webmanifest)$/i, 'json'],
  [/\.toml$/i, 'toml'],
  [/\.(xml|\w*proj|props|targets|nuspec|wxs|config|vsixmanifest|appxmanifest)$/i, 'xml'],
  [/\.(ya?ml|cff)$/i, 'yaml'],
  [/\.(ini|cfg|properties|env|xcconfig)$/i, 'ini'],
];

export function syntaxOf(path: string): Syntax | undefined {
  return BY_NAME.find(([name]) => name.test(path))?.[1];
}

/** A fault throws a SyntaxError that gives its place. */
export async function parseFields(text: string, syntax: Syntax): Promise<Field> {
  return (await PARSERS[syntax]()).parse(text);
}
