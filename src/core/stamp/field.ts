import type { Span } from '../text/splice.js';

/** A piece of text in a file. Its span leaves out the quotes or tags around it. */
export interface Value extends Span {
  readonly text: string;
}

/** A node of a JSON, TOML, XML, YAML or INI file. The key of a list's item is its index, and keys may repeat. */
export interface Field {
  readonly key: string;
  /** Undefined for all but text. */
  readonly value?: Value;
  readonly fields: readonly Field[];
}

/** A key, one of several keys, or `*` for every key. */
export type Step = string | readonly string[];

export function fieldsAt(from: Field, ...path: readonly Step[]): readonly Field[] {
  const isOn = (step: Step, key: string): boolean =>
    typeof step === 'string' ? step === '*' || step === key : step.includes(key);
  return path.reduce<readonly Field[]>(
    (found, step) => found.flatMap(({ fields }) => fields.filter(({ key }) => isOn(step, key))),
    [from],
  );
}

export function valuesAt(from: Field, ...path: readonly Step[]): Value[] {
  return fieldsAt(from, ...path).flatMap(({ value }) => value ?? []);
}

export function textAt(from: Field, ...path: readonly Step[]): string | undefined {
  return valuesAt(from, ...path)[0]?.text;
}

export function has(from: Field, ...path: readonly Step[]): boolean {
  return fieldsAt(from, ...path).length > 0;
}

/** The part of a value from `offset` on that reads `text`. */
export function partOf({ start }: { readonly start: number }, offset: number, text: string): Value {
  return { text, start: start + offset, end: start + offset + text.length };
}
