import type { Message } from '../../core/message/parse.js';
import { firstLine } from '../../core/text/splice.js';
import type { Fields } from '../../io/config/commitlint/layer.js';

/** A message under the names that commitlint's rules read. */
export interface Parts {
  readonly raw: string;
  readonly header: string;
  readonly type: string | null;
  readonly scope: string | null;
  readonly subject: string | null;
  readonly body: string | null;
  readonly footer: string | null;
}

export interface SplitMessage {
  readonly parts: Parts;
  /** Whether the header is in conventional form, or in the form of the team's own `headerPattern`. */
  readonly hasForm: boolean;
}

// A team's pattern may take more than linear time, and no real header is this long.
const MAX_PATTERN_INPUT = 1000;

export function splitMessage(message: Message, parserOptions: Fields): SplitMessage {
  const header = firstLine(message.text);
  const lines = header.length < message.text.length ? message.text.split('\n') : [header];
  const footerLine = message.footers[0]?.line ?? lines.length;
  const fields = headerFields(message, header, parserOptions);
  const parts = {
    raw: message.text,
    header,
    type: fields?.type || null,
    scope: fields?.scope || null,
    subject: fields?.subject || null,
    body: joinLines(lines.slice(1, footerLine)),
    footer: joinLines(lines.slice(footerLine)),
  };
  return { parts, hasForm: fields !== undefined };
}

type HeaderFields = Partial<Record<'type' | 'scope' | 'subject', string>>;

function headerFields(message: Message, header: string, options: Fields): HeaderFields | undefined {
  const { headerPattern, breakingHeaderPattern, headerCorrespondence } = options;
  // The title inside a merge message is not its header.
  if (!headerPattern) return message.generated ? undefined : message.conventional;
  const match = [breakingHeaderPattern, headerPattern]
    .map((pattern) => (pattern ? header.slice(0, MAX_PATTERN_INPUT).match(pattern as RegExp) : null))
    .find(Boolean);
  if (!match) return undefined;
  const names = Array.isArray(headerCorrespondence) ? headerCorrespondence : ['type', 'scope', 'subject'];
  return Object.fromEntries(names.map((name, at) => [name, match.groups ? match.groups[name] : match[at + 1]]));
}

function joinLines(lines: readonly string[]): string | null {
  if (lines.length === 0) return null;
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join('\n') || null;
}
