import { firstLine } from '../text/splice.js';
import { breakTexts } from './breaks.js';
import { breakingHeader, type Footer, parseFooters } from './footers.js';
import { type Generated, generatedKind, wrappedTitle } from './generated.js';
import { type ConventionalHeader, parseHeader } from './header.js';
import { findMarkers, type Marker } from './marker.js';

/** A commit message, as every command reads it. */
export interface Message {
  /** The whole message, with LF line ends. Markers give their offsets in it. */
  readonly text: string;
  /** The first line. */
  readonly header: string;
  /** The header, or the pull request's title where a forge wrapped it in a merge message. */
  readonly title: string;
  /** The title's parts, where it is in conventional form. */
  readonly conventional?: ConventionalHeader;
  /** What stands between the header and the footers. */
  readonly body: string;
  readonly footers: readonly Footer[];
  /** The text of each declared break. A `!` with no footer has the subject as its text. */
  readonly breaks: readonly string[];
  readonly markers: readonly Marker[];
  /** Set where Git, a forge or `npm version` wrote the header. */
  readonly generated?: Generated;
}

// A long history is all in memory, and most of its lists are empty.
const NONE: readonly never[] = [];

/** Reads a message as Git stores it. Any text parses, in time that grows with its length. */
export function parseMessage(message: string): Message {
  const unmarked = message.startsWith('\ufeff') ? message.slice(1) : message;
  const text = unmarked.includes('\r') ? unmarked.replaceAll('\r\n', '\n') : unmarked;
  const header = firstLine(text).trimEnd();
  const ownParts = parseHeader(header);
  const generated = ownParts ? undefined : generatedKind(header);
  const title = (generated === 'merge' && wrappedTitle(text.split('\n'))) || header;
  const conventional = title === header ? ownParts : parseHeader(title);
  const footers = parseFooters(text);
  const aboveFooters = footers[0] ? text.split('\n', footers[0].line).join('\n') : text;
  // The body of a subtree's squash lists another project's subjects.
  const markers = generated === 'merge' && header.startsWith('Squashed ') ? NONE : findMarkers(text);
  return {
    text,
    header,
    title,
    conventional,
    body: aboveFooters.slice(header.length).trim(),
    footers: footers.length > 0 ? footers : NONE,
    breaks: declaredBreaks(header, conventional, breakTexts(text, footers)),
    markers: markers.length > 0 ? markers : NONE,
    generated,
  };
}

function declaredBreaks(header: string, parts: ConventionalHeader | undefined, texts: string[]): readonly string[] {
  if (texts.length > 0) return texts;
  const text = parts?.bang ? parts.subject : breakingHeader(header);
  return text === undefined ? NONE : [text];
}
