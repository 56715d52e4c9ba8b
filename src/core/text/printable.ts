const CONTROL = /[^\t\n -~\xa0-\uffff]|[\u202a-\u202e\u2066-\u2069]/g;
// Azure, GitHub and TeamCity obey "##vso[", "##[" and "##teamcity[" anywhere in a line of a log.
const LOG_COMMAND = /(##(?:vso|teamcity)?)\[/gi;
// GitHub also obeys a line that starts with two colons.
const LINE_COMMAND = /^([ \t]*:):/gm;

/** Users' text as it may be shown: neither a terminal nor a CI system's log obeys any of it. */
export function printable(text: string): string {
  return withoutControls(text).replace(LOG_COMMAND, '$1\\[').replace(LINE_COMMAND, '$1\\:');
}

/** The same for JSON, which still parses to the very same value. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(LOG_COMMAND, '$1\\u005b');
}

/** Spells out the characters that a terminal would obey, such as `\x1b`. Line feeds and tabs stay. */
export function withoutControls(text: string): string {
  if (text.search(CONTROL) < 0) return text;
  return text.replace(CONTROL, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
  });
}

/** Removes the user name, password or token from every URL in `text`. */
export function withoutCredentials(text: string): string {
  return text.replace(/:\/\/[^\s/]*@/g, '://');
}

/** "1 commit", "2 commits". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export function shortHash(hash: string): string {
  return hash.slice(0, 7);
}

/** The same as `printable`, with its further lines set in below the sign that a message starts with. */
export function indented(text: string): string {
  return printable(text.replaceAll('\r\n', '\n')).replaceAll('\n', '\n  ');
}

/** "a, b, c, d, e and 3 more", so that a list of any length fits a screen. */
export function firstFew(names: readonly string[], most = 5): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}
