import { type Bump, highest } from '../core/message/level.js';
import { parseMessage as parse } from '../core/message/parse.js';

export interface ParsedMessage {
  /** The first line. */
  readonly header: string;
  /** In lower case. Null where the message is not a Conventional Commit, as is `scope`. */
  readonly type: string | null;
  readonly scope: string | null;
  /** What follows `type(scope): `, or else the whole title. */
  readonly subject: string;
  readonly body: string;
  readonly footers: readonly { readonly token: string; readonly value: string }[];
  /** The text of each declared break. */
  readonly breaks: readonly string[];
  /** The level of its `+semver:` marker. */
  readonly marker: Bump | null;
}

/** Reads a commit message as Git stores it. It never throws. */
export function parseMessage(message: string): ParsedMessage {
  const { header, title, conventional, body, footers, breaks, markers } = parse(message);
  return {
    header,
    type: conventional?.type.toLowerCase() ?? null,
    scope: conventional?.scope ?? null,
    subject: conventional?.subject ?? title,
    body,
    footers: footers.map(({ token, value }) => ({ token, value })),
    breaks,
    marker: highest(markers)?.bump ?? null,
  };
}
