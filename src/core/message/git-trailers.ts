const TRAILER = /^[a-z\d-]+[ \t]*:/i;
const WRITTEN_BY_GIT = /^(?:Signed-off-by: |\(cherry picked from commit )/;

/**
 * The line on which the trailers start, as `git interpret-trailers` reads them, or the count of lines where it finds
 * none. They are the last paragraph, if that holds nothing else, or if a quarter of it is trailers and Git wrote one.
 * So a footer such as "Closes #12", which is no trailer, can hide those beside it.
 */
export function gitTrailersStart(lines: readonly string[]): number {
  const blank = lines.lastIndexOf('');
  const entries = lines.slice(blank + 1).filter((line, at) => at === 0 || !/^\s/.test(line));
  const count = entries.filter(isTrailer).length;
  const needed = entries.some((line) => WRITTEN_BY_GIT.test(line)) ? entries.length / 4 : entries.length;
  const isRead = blank >= 0 && count > 0 && count >= needed;
  return isRead ? lines.findIndex((line, at) => at > blank && isTrailer(line)) : lines.length;
}

export function isTrailer(line: string): boolean {
  return TRAILER.test(line) || WRITTEN_BY_GIT.test(line);
}
