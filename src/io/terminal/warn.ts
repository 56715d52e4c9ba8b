import { colour } from '../../core/text/colour.js';
import { printable } from '../../core/text/printable.js';
import { tell } from './output.js';

export function warn(text: string): void {
  tell(`${colour.yellow('⚠')} ${printable(text)}`);
}
