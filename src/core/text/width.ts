import stringWidth from 'string-width';

/** How many columns of a terminal `text` takes. Plain ASCII needs no segmenter, which is slow to make. */
export function columnsOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}
