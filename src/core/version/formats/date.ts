export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** What .NET's one-letter formats stand for in its invariant culture. */
const STANDARD: Readonly<Record<string, string>> = {
  d: 'MM/dd/yyyy',
  D: 'dddd, dd MMMM yyyy',
  f: 'dddd, dd MMMM yyyy HH:mm',
  F: 'dddd, dd MMMM yyyy HH:mm:ss',
  g: 'MM/dd/yyyy HH:mm',
  G: 'MM/dd/yyyy HH:mm:ss',
  m: 'MMMM dd',
  o: "yyyy-MM-dd'T'HH:mm:ss.fffffffzzz",
  r: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: "yyyy-MM-dd'T'HH:mm:ss",
  t: 'HH:mm',
  T: 'HH:mm:ss',
  u: "yyyy-MM-dd HH:mm:ss'Z'",
  U: 'dddd, dd MMMM yyyy HH:mm:ss',
  y: 'yyyy MMMM',
};

const TOKEN = /'([^']*)'|"([^"]*)"|\\(.)|%|\.F+|([yMdHhmsfFtzK])\4*/g;

/** Formats a date as .NET's invariant culture does. It is always in UTC, so that every machine prints the same. */
export function formatDate(date: Date, format: string): string {
  const standard = format.length === 1 ? (STANDARD[format] ?? STANDARD[format.toLowerCase()]) : undefined;
  return (standard ?? format).replace(
    TOKEN,
    (token, single?: string, double?: string, escaped?: string) => single ?? double ?? escaped ?? field(date, token),
  );
}

function field(date: Date, { 0: letter, length }: string): string {
  const padded = (value: number, width = Math.min(length, 2)): string => String(value).padStart(width, '0');
  const named = (name = ''): string => (length === 3 ? name.slice(0, 3) : name);
  const hour = date.getUTCHours();
  switch (letter) {
    case 'y':
      return padded(length > 2 ? date.getUTCFullYear() : date.getUTCFullYear() % 100, length);
    case 'M':
      return length > 2 ? named(MONTHS[date.getUTCMonth()]) : padded(date.getUTCMonth() + 1);
    case 'd':
      return length > 2 ? named(DAYS[date.getUTCDay()]) : padded(date.getUTCDate());
    case 'H':
      return padded(hour);
    case 'h':
      return padded(hour % 12 || 12);
    case 'm':
      return padded(date.getUTCMinutes());
    case 's':
      return padded(date.getUTCSeconds());
    case 't':
      return (hour < 12 ? 'AM' : 'PM').slice(0, length);
    case 'z':
      return length > 2 ? '+00:00' : `+${padded(0)}`;
    case 'K':
      return '+00:00';
    // Git keeps whole seconds, so "f" gives zeros and "F" nothing.
    case 'f':
      return padded(0, length);
    default:
      return '';
  }
}
