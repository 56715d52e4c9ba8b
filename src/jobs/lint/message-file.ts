import { isAscii } from 'node:buffer';
import { closeSync, existsSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { messageTooLarge, unknownEncoding, unreadableMessage } from '../../core/errors/lint.js';
import { type Cleaned, type Cleanup, cleanMessage, hasEditorHelp } from '../../core/message/clean.js';
import { decodeText } from '../../core/text/encoding.js';
import { type GitSettings, readGitSettings } from '../../io/git/settings.js';
import { MAX_MESSAGE_LENGTH } from './check.js';

export interface MessageFile extends Cleaned {
  readonly path: string;
  /** Whether Git would misread the file as it is: by a byte-order mark, UTF-16, or its line ends. */
  readonly isMisleading: boolean;
  /** The encoding that Git expects, where it is not UTF-8. */
  readonly encoding?: string;
}

/** Room for a message and Git's comments. The diff of `commit --verbose` has no limit, but it comes after those. */
export const MAX_READ = 16 * 1024 * 1024;

const STRIP_HELP = "Lines starting\n# with '#' will be ignored, and an empty message aborts the commit.\n";
// A line that starts with a sign may be a comment, and white space is trimmed except under "verbatim".
const DROPPABLE = /^[^a-z\d]|\n[^a-z\d\n]|\r|[ \t](?:\n|$)|\n\n(?:\n|$)/i;

/** Reads the file that a commit-msg hook is given, as Git will store it. */
export async function readMessageFile(path: string, cwd: string): Promise<MessageFile> {
  const bytes = readStart(path);
  if (bytes.length === MAX_READ && !bytes.includes('- >8 -')) throw messageTooLarge();
  const settings = settingsShownBy(bytes) ?? readGitSettings(cwd);
  const encoding = declaredEncoding(settings);
  const { text, isForeign } = await decodeMessage(bytes, encoding);
  const comment = settings.get('core.commentstring') ?? settings.get('core.commentchar');
  const cleaned = withinLimit(cleanMessage(text, { cleanup: cleanupOf(settings, text, comment), comment }));
  const isMisleading = isForeign || (cleaned.dropped.includes('>8') && text.includes('---\r\n'));
  return { ...cleaned, path, isMisleading, encoding };
}

/** Reads a message that no editor has seen, as `git commit --file` would store it. */
export async function messageOfBytes(bytes: Buffer, cwd: string): Promise<string> {
  if (bytes.length > MAX_READ) throw messageTooLarge();
  // Git prints UTF-8 and a forge sends it, whatever commits are stored in.
  const isPlain = decodeText(bytes).encoding !== 'latin1';
  const { text } = await decodeMessage(bytes, isPlain ? undefined : declaredEncoding(readGitSettings(cwd)));
  return withinLimit(cleanMessage(text, { cleanup: 'whitespace' })).message;
}

/** Writes `message` as Git expects it, and keeps the comments below it. */
export async function writeMessageFile({ path, dropped, encoding }: MessageFile, message: string): Promise<void> {
  const text = `${message}\n${dropped}`;
  writeFileSync(path, encoding ? (await converter(encoding)).encode(text, encoding) : text);
}

/**
 * Starting git would take a third of the hook's time, and most files need none of its settings: in ASCII text, either
 * Git's own help says what it will drop, or there is nothing that it could drop.
 */
function settingsShownBy(bytes: Buffer): GitSettings | undefined {
  if (!isAscii(bytes)) return undefined;
  const text = bytes.toString('latin1');
  if (text.includes(STRIP_HELP)) return new Map([['commit.cleanup', 'strip']]);
  return DROPPABLE.test(text) ? undefined : new Map();
}

function cleanupOf(settings: GitSettings, text: string, comment: string | undefined): Cleanup {
  const mode = settings.get('commit.cleanup');
  if (mode === 'strip' || mode === 'verbatim') return mode;
  if (mode === 'whitespace' || mode === 'scissors') return 'whitespace';
  // Git tells hooks that no editor ran by GIT_EDITOR=":". A script may have set that itself, to pass over the editor.
  return process.env.GIT_EDITOR === ':' && !hasEditorHelp(text, comment) ? 'whitespace' : 'strip';
}

function declaredEncoding(settings: GitSettings): string | undefined {
  const name = settings.get('i18n.commitencoding');
  return name && !/^utf-?8$/i.test(name) ? name : undefined;
}

/** A mark overrules the declared encoding. Git knows no marks, and no lone carriage return as a line end. */
async function decodeMessage(bytes: Buffer, declared?: string): Promise<{ text: string; isForeign: boolean }> {
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const { text: detected, encoding, bom } = decodeText(hasUtf8Mark ? bytes.subarray(3) : bytes);
  const isMarked = hasUtf8Mark || bom || encoding.startsWith('utf16');
  let text = encoding === 'latin1' ? mendedAsGit(detected) : detected;
  if (declared && !isMarked) text = (await converter(declared)).decode(bytes, declared);
  const hasOnlyReturns = text.includes('\r') && !text.includes('\n');
  return { text: hasOnlyReturns ? text.replaceAll('\r', '\n') : text, isForeign: isMarked || hasOnlyReturns };
}

/** Git keeps what is UTF-8, and takes each other byte for Latin-1. */
function mendedAsGit(latin1: string): string {
  const sequence = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
  return latin1.replace(sequence, (bytes) => Buffer.from(bytes, 'latin1').toString());
}

async function converter(encoding: string): Promise<typeof import('iconv-lite')> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding)) throw unknownEncoding(encoding);
  return iconv;
}

function withinLimit(cleaned: Cleaned): Cleaned {
  if (cleaned.message.length > MAX_MESSAGE_LENGTH) throw messageTooLarge();
  return cleaned;
}

function readStart(path: string): Buffer {
  if (!existsSync(path)) throw unreadableMessage(path, 'there is no such file');
  const stats = statSync(path);
  if (stats.isDirectory()) throw unreadableMessage(path, 'it is a folder');
  // A pipe, as from a shell's <(…), has no size.
  const bytes = Buffer.allocUnsafe(stats.isFile() ? Math.min(stats.size, MAX_READ) : MAX_READ);
  const descriptor = openSync(path, 'r');
  try {
    let length = 0;
    for (let read = 1; read > 0 && length < bytes.length; length += read) {
      read = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}
