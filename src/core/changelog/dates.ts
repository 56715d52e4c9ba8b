import { formatDate, MONTHS } from '../version/formats/date.js';

const MONTH = `(?:${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')}|Sept)\\.?`;
const DAY = '\\d\\d?(?:st|nd|rd|th)?';
const YEAR = '(?:19|20)\\d\\d';

/** A date as changelogs write it. With dots it needs all its digits, or it could be a version. */
export const DATE = new RegExp(
  `(?<![\\w.])(?:${[
    `${YEAR}[-/]\\d\\d?[-/]\\d\\d?`,
    `${YEAR}\\.\\d\\d\\.\\d\\d(?<=\\d\\.\\d.{10,80})`,
    `\\d\\d?[-/]\\d\\d?[-/]${YEAR}`,
    `\\d\\d\\.\\d\\d\\.${YEAR}`,
    `${YEAR}[- /]${MONTH}[- /]${DAY}`,
    `${DAY}[- /](?:of )?${MONTH},?[- /]${YEAR}`,
    `${MONTH},? (?:${DAY},? )?${YEAR}`,
  ].join('|')})(?!\\d)`,
  'g',
);

export const WEEKDAY = /\b(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs?)?|Fri|Sat(?:ur)?|Sun)(day)?\b/;
const WEEKDAY_AT_END = new RegExp(`${WEEKDAY.source}(?=\\.?,? $)`);
const TIME_AT_START = /^(?:T|,? (?:at )?)\d\d?:\d\d(?::\d\d)?(?: ?(?:[AP]M|Z|UTC|GMT|[+-]\d\d:?\d\d))*/;

/**
 * Puts the day `iso`, which is YYYY-MM-DD, in place of each date, and has `reword` change what stands between them. A
 * weekday before a date changes with it. A time after it goes, as a release has none.
 */
export function withDates(
  text: string,
  iso: string | null,
  others: readonly string[],
  reword: (words: string) => string,
): string {
  const dates = text.match(DATE) ?? [];
  const parts = text.split(DATE).map((words, index) => {
    const date = dates[index];
    if (!iso) return reword(words) + (date ?? '');
    const before = reword(index > 0 ? words.replace(TIME_AT_START, '') : words);
    const weekday = (_: string, isLong?: string): string => formatDate(new Date(iso), isLong ? 'dddd' : 'ddd');
    return date ? before.replace(WEEKDAY_AT_END, weekday) + dateLike(date, iso, others) : before;
  });
  return parts.join('');
}

/** Writes the day like `model`. The file's `others` settle what the model leaves open. */
function dateLike(model: string, iso: string, others: readonly string[]): string {
  const [year = '', month = '', day = ''] = iso.split('-');
  const all = [model, ...others];
  const isNamed = /[A-Z]/.test(model);
  const isBare = (date: string): boolean => /(?<!\d)\d(?!\d)/.test(date);
  const telling = all.find((date) => isBare(date) || /(?<!\d)0\d/.test(date));
  const padded = (digits: string): string => ((telling ? isBare(telling) : isNamed) ? String(Number(digits)) : digits);
  const isDayFirst = model.includes('.') || all.some((date) => /^(?:1[3-9]|[23]\d)\D/.test(date));
  const numbers = isNamed ? [day] : isDayFirst && !/^\d{4}/.test(model) ? [day, month] : [month, day];
  return model.replace(/\d{4}|\d+(st|nd|rd|th)?|[A-Z][a-z]+/g, (part, ordinal) => {
    if (/^\d{4}/.test(part)) return year;
    if (/^\d/.test(part)) return padded(numbers.shift() ?? '') + (ordinal ? ordinalEnding(Number(day)) : '');
    const name = MONTHS[Number(month) - 1] ?? '';
    const written = all.map((date) => /[A-Z][a-z]+/.exec(date)?.[0]).find((word) => word && word !== 'May');
    return !written || MONTHS.includes(written) ? name : name.slice(0, 3);
  });
}

function ordinalEnding(day: number): string {
  return (Math.floor(day / 10) !== 1 && ['th', 'st', 'nd', 'rd'][day % 10]) || 'th';
}
