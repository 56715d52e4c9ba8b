import { type Footer, isBreakingToken } from './footers.js';
import { maskQuotedLines } from './quoted.js';

// Git's own trailers have a hyphen, and the others name an issue.
const TRAILER =
  /^(?:\w+-[\w-]+|clos(?:es?|ed)|fix(?:e[sd])?|resolve[sd]?|refs?|references?|issues?|bug|ticket|jira|pr|cc|changelog)$/i;
const HEADER = /^(?:\* )?(?:feat|fix|perf|revert|build|chore|ci|docs|refactor|style|test)(?:\([^)]*\))?!?: /;
const DIVIDER = /^ {0,3}([-*_=])(?: ?\1){2,} *$/;
const SQUASHED_BY_GIT = /^commit [\da-f]{40,64}$/;

/**
 * The text of each breaking footer. It goes on through code, and through a paragraph such as "Migration: …", which is a
 * footer only by its form. It ends at a trailer, a divider, or the next commit of a squash.
 */
export function breakTexts(message: string, footers: readonly Footer[]): string[] {
  if (!footers.some(({ token }) => isBreakingToken(token))) return [];
  const lines = message.split('\n');
  const said = maskQuotedLines(message).split('\n');
  const lastParagraph = said.findLastIndex((line, index) => line.trim() !== '' && said[index - 1]?.trim() === '');
  const endsBreak = ({ token, value, line }: Footer): boolean =>
    isBreakingToken(token) ||
    TRAILER.test(token) ||
    /^#\d/.test(value) ||
    (line >= lastParagraph && /^\S+$/.test(value));
  const stops = new Set(footers.filter(endsBreak).map(({ line }) => line));
  // A forge lists the commits of a squash from the body's first line on.
  const isSquash = lines.slice(1).find(Boolean)?.startsWith('* ') === true;
  const isEnd = (index: number): boolean => {
    const line = said[index] ?? '';
    if (stops.has(index) || DIVIDER.test(line) || SQUASHED_BY_GIT.test(line)) return true;
    if (said[index - 1]?.trim() !== '') return false;
    return (isSquash && line.startsWith('* ')) || HEADER.test(line) || /^PR Close #\d/.test(line);
  };
  return footers
    .filter(({ token }) => isBreakingToken(token))
    .map(({ token, line }) => {
      let end = line + 1;
      while (end < lines.length && !isEnd(end)) end++;
      return lines
        .slice(line, end)
        .join('\n')
        .slice(token.length + 1)
        .trim();
    });
}
