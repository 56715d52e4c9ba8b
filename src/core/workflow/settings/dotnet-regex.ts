/** The options that `(?imsx-imsx)` switches, as their letters. */
type Options = ReadonlySet<string>;

/** A part of the translated pattern. */
interface Piece {
  readonly source: string;
  /** For a part that matches letters: whether it ignores their case. */
  readonly caseless?: boolean;
}

const WORD = String.raw`\p{L}\p{Mn}\p{Nd}\p{Pc}`;
const END = String.raw`(?=\n?(?![^]))`;

const ESCAPES: Readonly<Record<string, string>> = {
  A: '(?<![^])',
  G: '(?<![^])',
  Z: END,
  z: '(?![^])',
  w: `[${WORD}]`,
  W: `[^${WORD}]`,
  a: String.raw`\x07`,
  e: String.raw`\x1b`,
};

const TOKEN = new RegExp(
  [
    String.raw`\(\?#[^)]*\)`,
    String.raw`\(\?(?<on>[imnsx]*)(?:-(?<off>[imnsx]*))?(?<scope>[:)])`,
    String.raw`\(\?[<'](?<group>[A-Za-z_]\w*)[>']`,
    String.raw`\(\?(?:<?[=!]|>)`,
    String.raw`\[(?<set>\^?\]?(?:\\[^]|(?!-\[(?:\\[^]|[^\]\\])+\]\])[^\]\\])*)(?:-\[(?<less>(?:\\[^]|[^\]\\])+)\])?\]`,
    String.raw`\\k[<'](?<reference>\w+)[>']`,
    String.raw`\\(?<escape>[pP]\{\w+\}|x\w\w|u\w{4}|c\w|[^])`,
    String.raw`\{\d+(?:,\d*)?\}`,
    '[a-zA-Z]+',
    '[^]',
  ].join('|'),
  'uy',
);

/** Compiles a pattern in .NET's syntax. One that cannot be compiled throws a SyntaxError. */
export function dotnetRegex(pattern: string, letterCase: 'any' | 'exact' = 'any'): RegExp {
  const scopes: Options[] = [new Set(letterCase === 'any' ? 'i' : '')];
  const names = new Map<string, number>();
  const pieces: Piece[] = [];
  TOKEN.lastIndex = 0;
  for (let token = TOKEN.exec(pattern); token; token = TOKEN.exec(pattern)) {
    const [text] = token;
    const { on = '', off = '', scope, group } = token.groups ?? {};
    const options = scopes.at(-1) as Options;
    if (text.startsWith('(?#') || (options.has('x') && /^\s$/.test(text))) continue;
    if (options.has('x') && text === '#') {
      TOKEN.lastIndex = `${pattern}\n`.indexOf('\n', token.index);
    } else if (scope) {
      if (scope === ')') scopes.pop();
      else pieces.push({ source: '(?:' });
      scopes.push(new Set([...options, ...on].filter((option) => !off.includes(option))));
    } else if (text.startsWith('(')) {
      scopes.push(options);
      pieces.push({ source: group ? `(?<${uniqueName(group, names)}>` : text.replace('(?>', '(?:') });
    } else {
      if (text === ')' && scopes.length > 1) scopes.pop();
      pieces.push(translate(text, token.groups ?? {}, options));
    }
  }
  // Node 20 has no scoped flags, so a pattern that is only partly caseless spells out both cases.
  const mixed = pieces.some(({ caseless }) => caseless === false);
  const source = pieces.map((piece) => (mixed && piece.caseless ? eitherCase(piece.source) : piece.source)).join('');
  const Pattern = [...names.values()].some((count) => count > 1) ? SharedNamesRegExp : RegExp;
  return new Pattern(source, mixed ? 'u' : 'iu');
}

function translate(
  text: string,
  { set, less, reference, escape: escaped }: Record<string, string | undefined>,
  options: Options,
): Piece {
  const caseless = options.has('i');
  if (set !== undefined)
    return { source: `${less ? `(?:(?![${members(less)}])[${members(set)}])` : `[${members(set)}]`}`, caseless };
  if (reference) return { source: `\\k<${reference}>` };
  if (escaped) return { source: ESCAPES[escaped] ?? (/^[a-z\d]/i.test(escaped) ? text : literal(escaped)) };
  if (text === '.') return { source: options.has('s') ? '[^]' : String.raw`[^\n]` };
  if (text === '^') return { source: options.has('m') ? String.raw`(?<![^\n])` : '^' };
  if (text === '$') return { source: options.has('m') ? String.raw`(?![^\n])` : END };
  if (/^[{}\]]$/.test(text)) return { source: literal(text) };
  return text.toLowerCase() === text.toUpperCase() ? { source: text } : { source: text, caseless };
}

/** The inside of a character class. .NET lets a hyphen follow a shorthand such as `\w`, and `]` come first. */
function members(set: string): string {
  return set.replace(
    /\\([wWdDsS])(-)?|\\([^a-zA-Z\d])|\]/gu,
    (text, shorthand?: string, hyphen?: string, escaped?: string) =>
      shorthand
        ? `${shorthand === 'w' ? WORD : `\\${shorthand}`}${hyphen ? literal(hyphen) : ''}`
        : literal(escaped ?? text),
  );
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

function eitherCase(source: string): string {
  const swap = (letter: string): string =>
    letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
  if (!source.includes('[')) return Array.from(source, (letter) => `[${letter}${swap(letter)}]`).join('');
  return source.replace(/\\\w(?:\{\w+\})?|\p{L}(?:-\p{L})?/gu, (part) =>
    part.startsWith('\\') ? part : part + part.replace(/\p{L}/gu, swap),
  );
}

function uniqueName(name: string, counts: Map<string, number>): string {
  const count = (counts.get(name) ?? 0) + 1;
  counts.set(name, count);
  return count === 1 ? name : `${name}$${count}`;
}

/** .NET lets several groups share a name, and gives the last that matched. Here they are `name`, `name$2` and so on. */
class SharedNamesRegExp extends RegExp {
  override exec(text: string): RegExpExecArray | null {
    const match = super.exec(text);
    const groups = match?.groups ?? {};
    for (const [name, value] of Object.entries(groups))
      if (value !== undefined) groups[name.replace(/\$\d+$/, '')] = value;
    return match;
  }
}
