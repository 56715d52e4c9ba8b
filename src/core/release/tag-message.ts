import { deliberateChoice, deliberateTrailer } from '../version/deliberate.js';

/** The tag's name, its notes, and the value of `--as` where that chose the version. */
export function tagMessage(name: string, notes: string, as?: string): string {
  return `${[name, notes, as && deliberateTrailer(as)].filter(Boolean).join('\n\n')}\n`;
}

/** The notes in what follows a tag message's first paragraph. */
export function notesInBody(body: string): string {
  const as = deliberateChoice(body);
  return (as ? body.replace(deliberateTrailer(as), '') : body).trim();
}

/** Whether a tag's message is one that `tagMessage` wrote. */
export function isOwnTagMessage(name: string, message: string): boolean {
  return message.trim().startsWith(`${name}\n\n`);
}
