/** `bump.patterns` are tried on every line, so `^` would not do. */
export const MESSAGE_START = String.raw`(?<![\s\S])`;

/** A regular expression for just this text. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
