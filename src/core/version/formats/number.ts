const STANDARD = /^([BCDFGNPX])(\d{0,2})$/i;
const CUSTOM_TOKEN = /'[^']*'|"[^"]*"|\\.|./gs;

/** Formats a whole number that is not negative, as .NET's invariant culture does: `D4`, `X`, `0000`, `#,##0`. */
export function formatNumber(value: number, format: string): string {
  const [, letter, precision] = STANDARD.exec(format) ?? [];
  if (letter) return standard(value, letter, precision ? Number(precision) : undefined);
  // The sections are for positive numbers, negative ones and zero.
  const [positive = '', , zero] = format.split(';');
  return custom(value, (value === 0 && zero) || positive);
}

function standard(value: number, letter: string, precision: number | undefined): string {
  const inBase = (base: number): string => value.toString(base).padStart(precision ?? 0, '0');
  const decimals = precision === 0 ? '' : `.${'0'.repeat(precision ?? 2)}`;
  switch (letter.toUpperCase()) {
    case 'B':
      return inBase(2);
    case 'D':
      return inBase(10);
    case 'X':
      return letter === 'X' ? inBase(16).toUpperCase() : inBase(16);
    case 'F':
      return `${value}${decimals}`;
    case 'N':
      return `${grouped(String(value))}${decimals}`;
    case 'C':
      return `¤${grouped(String(value))}${decimals}`;
    case 'P':
      return `${grouped(String(value * 100))}${decimals} %`;
    default:
      return String(value);
  }
}

/** `0` is a digit or a zero, `#` a digit or nothing, and all else is text. Digits fill the places from the right. */
function custom(value: number, format: string): string {
  const tokens: string[] = format.match(CUSTOM_TOKEN) ?? [];
  const point = tokens.includes('.') ? tokens.indexOf('.') : tokens.length;
  const [whole, fraction] = [tokens.slice(0, point), tokens.slice(point + 1)];
  const places = whole.filter(isPlace);
  const width = places.includes('0') ? places.length - places.indexOf('0') : 0;
  const plain = String(value || '').padStart(width, '0');
  const digits = (whole.includes(',') ? grouped(plain) : plain).match(/\d,?/g) ?? [];
  const first = whole.findIndex(isPlace);
  let filled = '';
  for (const [at, token] of [...whole.entries()].reverse()) {
    filled = (at === first ? digits.join('') : isPlace(token) ? (digits.pop() ?? '') : literal(token)) + filled;
  }
  const decimals = fraction.map((token) => (token === '#' ? '' : literal(token))).join('');
  return `${filled}${fraction.includes('0') ? '.' : ''}${decimals}`;
}

function isPlace(token: string): boolean {
  return token === '0' || token === '#';
}

function literal(token: string): string {
  if (token.length === 1) return token === ',' || token === '.' ? '' : token;
  return token.startsWith('\\') ? token.slice(1) : token.slice(1, -1);
}

function grouped(digits: string): string {
  return digits.replace(/\d/g, (digit, at: number) => (at > 0 && (digits.length - at) % 3 === 0 ? `,${digit}` : digit));
}
