import wrapAnsi from 'wrap-ansi';
import { colour } from '../../core/text/colour.js';
import { screen } from './fields/keyboard.js';
import { layOut, shown } from './fields/layout.js';

/** The message behind a bar, which tells a row that the terminal wrapped from a line of the message's own. */
export function framed(message: string): string {
  const headerEnd = `${message}\n`.indexOf('\n');
  const rows = layOut(message, screen.columns - 3).map(({ start, text }) => {
    const bar = start === 0 || message[start - 1] === '\n' ? '│' : '┆';
    return `${colour.gray(bar)} ${start < headerEnd ? colour.bold(shown(text)) : shown(text)}`.trimEnd();
  });
  return rows.join('\n');
}

export function indented(lines: readonly string[]): string {
  return wrapAnsi(lines.join('\n'), screen.columns - 3).replace(/^/gm, '  ');
}
