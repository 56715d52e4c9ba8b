import { unicodeEscape } from './encoding.js';

const PLAIN = /^[\w@%+=:,./-]+$/;

/** Spells `text` as one word of a POSIX shell, in which nothing is expanded. */
export function shellWord(text: string): string {
  return PLAIN.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/**
 * The same for Windows, where the line may be pasted into cmd, PowerShell or Git Bash. Double quotes serve all three,
 * unless one of them expands something there. Then single quotes serve the last two, and cmd runs nothing of the word.
 */
export function windowsWord(text: string): string {
  // To PowerShell, a leading @ spreads a variable, and a comma makes a list.
  if (PLAIN.test(text) && !/^@|[,%]/.test(text)) return text;
  if (!/["$`!“”„]|%.*%|\\(?:\\|$)/.test(text)) return `"${text}"`;
  if (!/[&|<>^'‘’‚‛]|%.*%/.test(text)) return `'${text}'`;
  // Only Git Bash has a spelling for this, in which no character is syntax to the others.
  return `$'${text.replace(/[&|<>^%"'‘’‚‛\\]/g, unicodeEscape)}'`;
}

/** A line of a POSIX shell. */
export function shellLine(words: readonly string[]): string {
  return words.map(shellWord).join(' ');
}
