import { type Footer, isBreakingToken, parseFooters } from './footers.js';
import { gitTrailersStart, isTrailer } from './git-trailers.js';
import { type Bump, highest } from './level.js';
import { findMarkers, withoutMarkers } from './marker.js';
import { parseMessage } from './parse.js';
import { isReferenceFooter, referenceFooters } from './references.js';
import { wrapLines } from './wrap.js';

/** What the prompt asks for. A text that is empty or absent is left out of the message. */
export interface Answers {
  readonly emoji?: string;
  /** Without one, the header is the subject alone. */
  readonly type?: string;
  readonly scope?: string;
  readonly subject?: string;
  readonly body?: string;
  /** What breaks. Here an empty text does declare a break, which the subject then describes. */
  readonly breaking?: string;
  /** Written as a `+semver:` marker. */
  readonly level?: Bump;
  /** Such as "closes #12, PROJ-4". */
  readonly issues?: string;
  /** Other footers, such as `Signed-off-by`. They are kept as written, and never asked for. */
  readonly trailers?: readonly string[];
  /** The message that the answers were read from. What they leave as it was is not written anew. */
  readonly source?: string;
}

/** How a project writes its messages. */
export interface MessageFormat {
  /** The longest line of a body or footer. */
  readonly width: number;
  /** Whether a break is marked by a `!` as well as by its footer. */
  readonly bang: boolean;
  /** What goes before the subject, if not a colon and a space. */
  readonly separator?: string;
  /** What goes before each type. */
  readonly emojis: ReadonlyMap<string, string | undefined>;
}

export function composeHeader(answers: Answers, { bang, emojis, separator = ': ' }: MessageFormat): string {
  const { type, scope, subject = '', breaking } = answers;
  if (!type) return subject;
  const emoji = emojis.get(type) ?? answers.emoji;
  const mark = bang && breaking !== undefined ? '!' : '';
  return `${emoji ? `${emoji} ` : ''}${type}${scope ? `(${scope})` : ''}${mark}${separator}${subject}`;
}

export function composeMessage(answers: Answers, format: MessageFormat): string {
  const { subject = '', body = '', breaking, level, issues = '', trailers = [] } = answers;
  const wrapped = (text: string): string => wrapLines(tidy(text), format.width);
  const breaks = breaking === undefined ? [] : [wrapped(`BREAKING CHANGE: ${breaking || subject}`)];
  const footers = joinFooters(breaks, referenceFooters(issues), trailers);
  return tidy([composeHeader(answers, format), wrapped(body), level ? `+semver: ${level}` : '', footers].join('\n\n'));
}

/** A reference that is a trailer keeps its place and spelling for as long as it is among the issues. */
function joinFooters(breaks: readonly string[], references: readonly string[], written: readonly string[]): string {
  const referencesIn = (trailer: string): string[] =>
    parseFooters(`\n\n${trailer}`).some(isReferenceFooter) ? referenceFooters(trailer) : [];
  const trailers = written.filter((trailer) => referencesIn(trailer).every((each) => references.includes(each)));
  const held = trailers.flatMap(referencesIn);
  const own = [...breaks, ...references.filter((each) => !held.includes(each))];
  const lines = ['', ...own, ...trailers].join('\n').split('\n');
  const hidesTrailers = trailers.length > 0 && gitTrailersStart(lines) === lines.length;
  return [...own, ...(hidesTrailers ? [''] : []), ...trailers].join('\n');
}

/** The answers that a message holds, for editing it. None of its words are dropped. */
export function decomposeMessage(text: string): Answers {
  const level = highest(findMarkers(text))?.bump;
  const message = parseMessage(tidy(withoutMarkers(text)));
  const lines = message.text.split('\n');
  const { emoji, type, scope, bang, subject = message.header } = (!message.generated && message.conventional) || {};
  const lastParagraph = lines.lastIndexOf('');
  const parts: Record<FooterKind, string[]> = { break: [], reference: [], trailer: [], prose: [] };
  // Git may see a trailer where the grammar sees no footer, as after "(cherry picked from commit …)".
  const trailersStart = gitTrailersStart(lines);
  const starts = [...new Set([...message.footers.map(({ line }) => line), trailersStart])].sort((a, b) => a - b);
  const footerAt = new Map(message.footers.map((footer) => [footer.line, footer]));
  for (const [index, start] of starts.entries()) {
    const written = lines.slice(start, starts[index + 1]).join('\n');
    const footer = footerAt.get(start);
    const kind = footer ? kindOf(footer, lastParagraph) : 'trailer';
    if (written) parts[kind].push(written);
    if (kind === 'reference' && start >= trailersStart && isTrailer(written)) parts.trailer.push(written);
  }
  const breaks = parts.break.join('\n').replace(/^[^:]+:/, '');
  return {
    emoji,
    type,
    scope,
    subject,
    body: tidy([...lines.slice(1, starts[0]), ...parts.prose].join('\n')),
    breaking: bang || parts.break.length > 0 ? breaks.trim() : undefined,
    level,
    issues: parts.reference.map((written) => written.trim().replace(/\s+/g, ' ')).join(', '),
    trailers: parts.trailer,
  };
}

type FooterKind = 'break' | 'reference' | 'trailer' | 'prose';

/** To Git only the last paragraph has trailers. An earlier "Note: …" is prose, and stays in the body. */
function kindOf(footer: Footer, lastParagraph: number): FooterKind {
  if (isBreakingToken(footer.token)) return 'break';
  if (isReferenceFooter(footer)) return 'reference';
  return footer.line > lastParagraph ? 'trailer' : 'prose';
}

/** What `git commit --cleanup=whitespace` does, so that the preview is the commit. */
function tidy(text: string): string {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  return lines
    .filter((line, index) => line || lines[index - 1])
    .join('\n')
    .trimEnd();
}
