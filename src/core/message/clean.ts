/** The modes of `git commit --cleanup`. `scissors` is `whitespace` here, as the cut line always counts. */
export type Cleanup = 'strip' | 'whitespace' | 'verbatim';

export interface CleanOptions {
  readonly cleanup: Cleanup;
  /** The value of `core.commentChar`, which may be `auto`. */
  readonly comment?: string;
}

export interface Cleaned {
  /** What Git will store, less the last line end. */
  readonly message: string;
  /** The comments, the cut line and all below it. Git drops them again when they follow another message. */
  readonly dropped: string;
}

const CUT = ' ------------------------ >8 ------------------------';
const AUTO_COMMENTS = '#;@!$%^&|:';

/** Does to a message file what Git does once the commit-msg hook has passed it. */
export function cleanMessage(file: string, { cleanup, comment: setting = '#' }: CleanOptions): Cleaned {
  const text = file.replaceAll('\r\n', '\n');
  const comment = setting.toLowerCase() === 'auto' ? chosenComment(text) : setting;
  // A hook is not told of --verbose or --cleanup=scissors, but only they write this line.
  const cut = `\n${text}\n`.indexOf(`\n${comment}${CUT}\n`);
  const [above, below] = cut < 0 ? [text, ''] : [text.slice(0, cut), text.slice(cut)];
  if (cleanup === 'verbatim') return { message: above.replace(/\n$/, ''), dropped: below };

  const kept: string[] = [];
  const comments: string[] = [];
  for (const written of above.split('\n')) {
    const line = trimAsGit(written);
    if (cleanup === 'strip' && written.startsWith(comment)) comments.push(written);
    else if (line || kept.at(-1)) kept.push(line);
  }
  if (kept.at(-1) === '') kept.pop();
  return { message: kept.join('\n'), dropped: [...comments, below].join('\n') };
}

/** Whether a file ends in the help that Git writes for an editor, which always has a bare comment line. */
export function hasEditorHelp(file: string, setting = '#'): boolean {
  const comment = setting.toLowerCase() === 'auto' ? chosenComment(file) : setting;
  const paragraph = file.trimEnd().split('\n\n').at(-1)?.split('\n') ?? [];
  return paragraph.includes(comment) && paragraph.every((line) => line.startsWith(comment));
}

/** Under `auto` Git takes a character that starts no line of the message, and its own lines at the end show which. */
function chosenComment(text: string): string {
  const cut = text.indexOf(`${CUT}\n`);
  const own = cut > 0 ? text.charAt(cut - 1) : text.trimEnd().split('\n').at(-1);
  const [, character] = /^(.)(?:\s|$)/.exec(own ?? '') ?? [];
  return character && AUTO_COMMENTS.includes(character) ? character : '#';
}

/** Git knows only ASCII white space. */
function trimAsGit(line: string): string {
  let end = line.length;
  while (end > 0 && ' \t\r'.includes(line.charAt(end - 1))) end--;
  return line.slice(0, end);
}
