import { type Footer, isBreakingToken } from './footers.js';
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
  /** Other footers, such as `Signed-off-by`. They are kept, and never asked for. */
  readonly trailers?: readonly string[];
}

/** How a project writes its messages. */
export interface MessageFormat {
  /** The longest line of a body or footer. */
  readonly width: number;
  /** Whether a break is marked by a `!` as well as by its footer. */
  readonly bang: boolean;
  /** What goes before each type. */
  readonly emojis: ReadonlyMap<string, string | undefined>;
}

export function composeHeader(answers: Answers, { bang, emojis }: MessageFormat): string {
  const { type, scope, subject = '', breaking } = answers;
  if (!type) return subject;
  const emoji = emojis.get(type) ?? answers.emoji;
  const mark = bang && breaking !== undefined ? '!' : '';
  return `${emoji ? `${emoji} ` : ''}${type}${scope ? `(${scope})` : ''}${mark}: ${subject}`;
}

export function composeMessage(answers: Answers, format: MessageFormat): string {
  const { subject = '', body = '', breaking, level, issues = '', trailers = [] } = answers;
  const wrapped = (text: string): string => wrapLines(tidy(text), format.width);
  const breaks = breaking === undefined ? [] : [wrapped(`BREAKING CHANGE: ${breaking || subject}`)];
  const footers = [...breaks, ...referenceFooters(issues), ...trailers].join('\n');
  return tidy([composeHeader(answers, format), wrapped(body), level ? `+semver: ${level}` : '', footers].join('\n\n'));
}

/** The answers that a message holds, for editing it. None of its words are dropped. */
export function decomposeMessage(text: string): Answers {
  const level = highest(findMarkers(text))?.bump;
  const message = parseMessage(tidy(withoutMarkers(text)));
  const lines = message.text.split('\n');
  const { emoji, type, scope, bang, subject = message.header } = (!message.generated && message.conventional) || {};
  const lastParagraph = lines.lastIndexOf('');
  const parts: Record<FooterKind, string[]> = { break: [], reference: [], trailer: [], prose: [] };
  for (const [index, footer] of message.footers.entries()) {
    const written = lines.slice(footer.line, message.footers[index + 1]?.line).join('\n');
    parts[kindOf(footer, lastParagraph)].push(written);
  }
  const breaks = parts.break.join('\n').replace(/^[^:]+:/, '');
  return {
    emoji,
    type,
    scope,
    subject,
    body: tidy([...lines.slice(1, message.footers[0]?.line), ...parts.prose].join('\n')),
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
