import { colour } from '../../core/text/colour.js';
import { printable, printableJson } from '../../core/text/printable.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with the escape character
const COLOUR = /\x1b\[\d+m/g;

const used = new Set<NodeJS.WriteStream>();

/** Prints a result, and ends the line. */
export function print(text: string): void {
  write(process.stdout, asLine(text));
}

export function printJson(value: unknown): void {
  print(printableJson(value));
}

/** Prints anything that is not a result: progress, warnings and errors. */
export function tell(text: string): void {
  write(process.stderr, asLine(text));
}

export function warn(text: string): void {
  tell(`${colour.yellow('⚠')} ${printable(text)}`);
}

/** Like `tell` with no line end, for what redraws itself in place. */
export function draw(text: string): void {
  write(process.stderr, text);
}

/** Left to itself, Node would first collect its garbage. Output that is still on its way is waited for. */
export function exitOnceWritten(): void {
  // On Windows, an exit right after a fetch can crash Node.
  // Bun does not count what a full pipe has yet to take, so an exit would cut the output short.
  if (process.platform === 'win32' || process.versions.bun) return;
  // A write that has failed is reported on a later tick.
  if ([...used].every((stream) => stream.writableLength === 0 && !stream.errored)) process.exit();
}

function asLine(text: string): string {
  return text.endsWith('\n') ? text : `${text}\n`;
}

function write(stream: NodeJS.WriteStream, text: string): void {
  if (!used.has(stream)) used.add(stream.on('error', stream === process.stdout ? reportLostResult : () => {}));
  stream.write(wantsColour(stream) ? text : text.replace(COLOUR, ''));
}

function wantsColour(stream: NodeJS.WriteStream): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return !NO_COLOR && TERM !== 'dumb' && stream.isTTY === true;
}

/** A full disk must not pass for an empty result. But a reader such as `head` may leave early, and that is no failure. */
function reportLostResult({ code, message }: NodeJS.ErrnoException): void {
  if (code === 'EPIPE' || code === 'EOF') return;
  process.exitCode ||= 1;
  tell(`${colour.red('✖')} The output could not be written: ${message}`);
}
