import leven from 'leven';
import { causeOf } from '../../errors/error.js';
import { suggest } from '../../text/nearest.js';
import { parseVersion } from '../version.js';
import { dotnetRegex } from './dotnet-regex.js';

/** Where in the file a value stands. */
export interface Place {
  /** Such as `branches.main.label`. */
  readonly key: string;
  readonly within: (key: string) => Place;
  readonly refuse: (problem: string, hint: string) => never;
  readonly warn: (message: string) => void;
}

/** Checks a value. Every scalar arrives as text, so that `0.90` stays what was written. */
export type Reader<Value> = (value: unknown, place: Place) => Value;

type Readers = Readonly<Record<string, Reader<unknown>>>;

/** A key that is written with no value is null. */
export type Section<Keys extends Readers> = { readonly [Key in keyof Keys]?: ReturnType<Keys[Key]> | null };

/** Translating a broken pattern can take time by the square of its length. */
const LONGEST_PATTERN = 5000;

function expected(wanted: string, value: unknown, place: Place, hint = 'Correct the value, or remove it.'): never {
  return place.refuse(`"${place.key}" must be ${wanted}, not ${JSON.stringify(value).slice(0, 80)}.`, hint);
}

export const text: Reader<string> = (value, place) =>
  typeof value === 'string'
    ? value
    : expected('text', value, place, 'Put quotes around a value that starts with { or [.');

export const flag: Reader<boolean> = (value, place) => {
  const word = text(value, place).trim();
  return (
    /^(?:true|yes|y|on)$/i.test(word) ||
    (!/^(?:false|no|n|off)$/i.test(word) && expected('true or false', value, place))
  );
};

export const count: Reader<number> = (value, place) =>
  /^-?\d{1,9}$/.test(text(value, place).trim()) ? Number(value) : expected('a whole number', value, place);

export const padding: Reader<number> = (value, place) =>
  /^\d\d?$/.test(text(value, place).trim()) ? Number(value) : expected('a number of digits, up to 99', value, place);

export const pattern: Reader<string> = (value, place) => {
  const source = text(value, place);
  if (source.length > LONGEST_PATTERN) expected(`a pattern of at most ${LONGEST_PATTERN} characters`, value, place);
  try {
    dotnetRegex(source);
    return source;
  } catch (error) {
    const cause = causeOf(error).replace(/^.*: /s, '').toLowerCase();
    return expected(
      'a regular expression',
      value,
      place,
      `Fix it (${cause}). Conditionals and balancing groups are not supported.`,
    );
  }
};

export const version: Reader<string> = (value, place) => {
  const written = text(value, place).trim();
  return written === '' || parseVersion(written.replace(/^\D+/, ''), 'loose')
    ? written
    : expected('a version such as 1.2.0', value, place);
};

export const commitHash: Reader<string> = (value, place) => text(value, place).trim().toLowerCase();

/** A time with no offset is UTC, so that every machine gives the same version. */
export const date: Reader<string> = (value, place) => {
  const [, day, time = '00:00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ]+(\d\d:\d\d(?::\d\d(?:\.\d+)?)?) *(Z|[+-]\d\d:?\d\d)?)?$/i.exec(
      text(value, place).trim(),
    ) ?? [];
  const moment = new Date(`${day}T${time}${zone}`);
  const exists = !Number.isNaN(moment.getTime()) && new Date(`${day}T00:00:00Z`).toISOString().startsWith(`${day}`);
  return exists
    ? moment.toISOString().replace('.000', '')
    : expected('a date such as 2020-01-31 or 2020-01-31T09:00:00', value, place);
};

export function oneOf<const Word extends string>(...words: readonly Word[]): Reader<Word> {
  return (value, place) => {
    const written = text(value, place).trim();
    return (
      words.find((word) => word.toLowerCase() === written.toLowerCase()) ??
      expected('one of its choices', value, place, suggest(written, words))
    );
  };
}

/** A single value stands for a list of one. */
export function listOf<Item>(read: Reader<Item>): Reader<readonly Item[]> {
  return (value, place) => [value].flat().flatMap((item) => (item === null ? [] : [read(item, place)]));
}

function entriesOf(value: unknown, place: Place): [string, unknown][] {
  if (typeof value === 'object' && !Array.isArray(value)) return Object.entries(value ?? {});
  return expected(
    'a set of "key: value" lines',
    value,
    place,
    'Check the indentation, and the space after each colon.',
  );
}

export function mapOf<Item>(read: Reader<Item>): Reader<Readonly<Record<string, Item>>> {
  return (value, place) =>
    Object.fromEntries(entriesOf(value, place).map(([key, item]) => [key, read(item, place.within(key))]));
}

export function section<Keys extends Readers>(readers: Keys): Reader<Section<Keys>> {
  return (value, place) => {
    const entries = entriesOf(value, place).flatMap(([written, item]) => {
      const key = written.toLowerCase();
      const read = Object.hasOwn(readers, key) ? readers[key] : undefined;
      if (read) return [[key, item === null ? null : read(item, place.within(key))]];
      const near = nearestKey(key, Object.keys(readers));
      place.warn(`"${place.within(written).key}" is not a setting, and is ignored. Did you mean "${near}"?`);
      return [];
    });
    return Object.fromEntries(entries);
  };
}

function nearestKey(key: string, known: readonly string[]): string {
  const distances = known.map((candidate) => leven(key.slice(0, 100), candidate));
  return known[distances.indexOf(Math.min(...distances))] as string;
}
