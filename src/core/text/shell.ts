const PLAIN = /^[\w@%+=:,./-]+$/;

/** Spells `text` as one word of a POSIX shell, in which nothing is expanded. */
export function shellWord(text: string): string {
  return PLAIN.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** A command line that a user can paste. */
export function shellLine(words: readonly string[]): string {
  return words.map(shellWord).join(' ');
}
