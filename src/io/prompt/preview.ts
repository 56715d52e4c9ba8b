import wrapAnsi from 'wrap-ansi';
import { colour } from '../../core/text/colour.js';
import { screen } from './keyboard.js';
import { layOut, shown } from './layout.js';

/** A message as it will be stored, with what there is to say about it, fitted to the screen. */
export function previewOf(message: string, remarks: readonly string[]): string {
  const below = wrapAnsi(remarks.join('\n'), screen.columns - 3, { hard: true, trim: false }).replace(/^/gm, '  ');
  return `\n${framed(message)}\n${remarks.length > 0 ? `\n${below}\n` : ''}`;
}

/** The message behind a bar, which tells a row that the terminal wrapped from a line of the message's own. */
function framed(message: string): string {
  const headerEnd = `${message}\n`.indexOf('\n');
  const rows = layOut(message, screen.columns - 3).map(({ start, text }) => {
    const bar = start === 0 || message[start - 1] === '\n' ? '│' : '┆';
    return `${colour.gray(bar)} ${start < headerEnd ? colour.bold(shown(text)) : shown(text)}`.trimEnd();
  });
  return rows.join('\n');
}
