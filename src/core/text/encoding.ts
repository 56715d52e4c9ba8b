import { isUtf8 } from 'node:buffer';

/** A file's text, and how to turn it back into the same bytes. */
export interface DecodedText {
  readonly text: string;
  /** `latin1` stands for any code page: it is not UTF-8, and each byte survives the round trip. */
  readonly encoding: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  readonly bom: boolean;
}

const BOM = '\ufeff';

/** Decodes what editors and shells save: UTF-8 or UTF-16, with or without a byte-order mark. Line ends stay. */
export function decodeText(bytes: Buffer): DecodedText {
  const encoding = detectEncoding(bytes);
  const text = encoding === 'utf16be' ? Buffer.from(bytes).swap16().toString('utf16le') : bytes.toString(encoding);
  const bom = text.startsWith(BOM);
  return { text: bom ? text.slice(1) : text, encoding, bom };
}

export function encodeText({ text, encoding, bom }: DecodedText): Buffer {
  const whole = bom ? BOM + text : text;
  return encoding === 'utf16be' ? Buffer.from(whole, 'utf16le').swap16() : Buffer.from(whole, encoding);
}

function detectEncoding(bytes: Buffer): DecodedText['encoding'] {
  const [first, second] = bytes;
  if (bytes.length % 2 === 0) {
    // With no mark, UTF-16 shows in the zero byte of its first character.
    if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf16be';
  }
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

/** The line end that lines take when they are added to `text`. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** One UTF-16 unit, as JSON, Java, C# and Bash spell it in ASCII. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
