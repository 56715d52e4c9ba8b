import { firstLine } from '../text/splice.js';

const TRAILER = /^Release-As: (\S+)$/m;

/** The line of a tag's message that records `release --as`, so that pre-push knows the version was chosen on purpose. */
export function deliberateTrailer(as: string): string {
  return `Release-As: ${as}`;
}

/** The value of `--as` that a tag was made with, if any. */
export function deliberateChoice(tagMessage: string): string | undefined {
  return TRAILER.exec(tagMessage)?.[1];
}

/** The same with the tag's name, which is the first line of the message that `release` gives it. */
export function chosenIn(tagMessage: string): { tag: string; as: string }[] {
  const tag = firstLine(tagMessage.trimStart());
  const as = deliberateChoice(tagMessage);
  return as === undefined ? [] : [{ tag, as }];
}
