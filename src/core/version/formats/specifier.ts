import { formatDate } from './date.js';
import { formatNumber } from './number.js';

const WHOLE_NUMBER = /^\d{1,15}$/;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(Z|[+-]\d\d:\d\d)?)?$/;

const CASES = new Map<string, (text: string) => string>([
  ['l', (text) => text.toLowerCase()],
  ['u', (text) => text.toUpperCase()],
  ['s', capitalised],
  ['t', (text) => text.replace(/[\p{L}\p{N}']+/gu, capitalised)],
  ['c', (text) => (text.match(/[\p{L}\p{N}]+/gu) ?? []).map(capitalised).join('')],
]);

/** Applies what follows the colon of a placeholder. Text that it does not suit stays as it is, as in GitVersion. */
export function applySpecifier(value: string | number | Date, specifier: string): string {
  if (value instanceof Date) return formatDate(value, specifier);
  const text = String(value);
  const changeCase = CASES.get(specifier);
  if (changeCase) return changeCase(text);
  if (WHOLE_NUMBER.test(text)) return formatNumber(Number(text), specifier);
  const [, day, time = '00:00', zone = 'Z'] = ISO_DATE.exec(text) ?? [];
  const moment = day ? Date.parse(`${day}T${time}${zone}`) : Number.NaN;
  return Number.isNaN(moment) ? text : formatDate(new Date(moment), specifier);
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
}
