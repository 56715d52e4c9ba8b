/** The parts of `✨ type(scope)!: subject`. */
export interface ConventionalHeader {
  /** An emoji or a `:shortcode:` before the type. */
  readonly emoji?: string;
  /** As written. Compare it in lower case. */
  readonly type: string;
  readonly scope?: string;
  /** Whether a `!` declares a break. */
  readonly bang: boolean;
  readonly subject: string;
}

// A type may be in any script. Whether it is all letters is asked only beyond ASCII, as that pattern is slow to make.
const CONVENTIONAL = /^([a-z\x80-\uffff][\w\x80-\uffff]*)(?:\(([^)]*)\))?(!)?: (.*)$/is;

/** The emoji that `header` starts with, and the spaces after it. Empty where there is none. */
export function leadingEmoji(header: string): string {
  // Most headers start with a letter, and making a pattern of Unicode properties is slow enough to show in a hook.
  if (/^[a-z]/i.test(header)) return '';
  // Pictographs, flags and keycaps, with their skin tones, joiners and variation selectors.
  const emoji =
    /^(?::[\w+-]+:|[#*\d]\ufe0f?\u20e3|(?:\p{Extended_Pictographic}|\p{Regional_Indicator}|\p{Emoji_Modifier}|\u200d|\ufe0f){1,32}) */u;
  return emoji.exec(header)?.[0] ?? '';
}

export function parseHeader(header: string): ConventionalHeader | undefined {
  const emoji = leadingEmoji(header);
  const match = CONVENTIONAL.exec(header.slice(emoji.length));
  if (!match) return undefined;
  const { 1: type, 2: scope, 3: bang, 4: rest } = match;
  const subject = rest?.trim();
  if (!type || !subject || (/\W/.test(type) && !/^\p{L}[\p{L}\p{M}\p{N}_]*$/u.test(type))) return undefined;
  return { emoji: emoji.trimEnd() || undefined, type, scope, bang: bang !== undefined, subject };
}
