import { LAUNCHER_IN_HUSKY } from '../places.js';

/** All that a committed hook holds of ours. The comment also makes a stray carriage return harmless. */
export const HOOK_LINE = `. "\${0%/*}/${LAUNCHER_IN_HUSKY}" # written by: tagwright init`;
const SHEBANG = '#!/bin/sh';

/** A line that runs commitlint on the message and does nothing else, perhaps after a `cd`. */
const COMMITLINT =
  /^\s*(?:cd [^;&|]+&& )?(?:(?:exec|npx|pnpx|bunx|npm|pnpm|yarn|bun) (?:[^\s;&|]+ )*?)?(?:[\w./-]*\/)?commitlint(?:@[\w.]+)? [^;&|\\]*$/;
/** The shebang, and the line by which husky before 9 starts itself. */
const PREAMBLE = /^#!|^\s*(?:\.|source) .*\/husky\.sh/;

export function hasHookLine(text: string): boolean {
  return text.split('\n').some(isHookLine);
}

export function findCommitlintLine(text: string): string | undefined {
  return text.split('\n').find((line) => COMMITLINT.test(line));
}

/** A note for a file that runs commitlint in some way that is not ours to rewrite. */
export function noteCommitlint(name: string, text: string): string[] {
  if (!/^[^#\n]*\bcommitlint\b/m.test(text)) return [];
  return [`${name} still runs commitlint. tagwright applies the same rules, so you can take that out.`];
}

/**
 * Our line goes first: what follows may exit or change folder, and the last command gives the script its status.
 * In place of commitlint's line it stays where that was, as the lines before may prepare the message or the PATH.
 */
export function addHookLine(text: string | undefined, replaced: string | undefined): string {
  if (!text?.trim()) return `${SHEBANG}\n${HOOK_LINE}\n`;
  const lines = text.split('\n');
  const at = replaced === undefined ? -1 : lines.indexOf(replaced);
  if (at >= 0 && !lines.slice(0, at).some((line) => /(?:^|[\s;(])cd\s/.test(line))) {
    return lines.with(at, `${/^\s*/.exec(replaced ?? '')?.[0]}${HOOK_LINE}`).join('\n');
  }
  // After a `cd`, the path in our line would lead nowhere. A colon keeps an `if` around the old line whole.
  const rest = at < 0 ? lines : lines.with(at, ':');
  return rest.toSpliced(rest.findLastIndex((line, row) => row < 5 && PREAMBLE.test(line)) + 1, 0, HOOK_LINE).join('\n');
}

/** Undefined where nothing of the user's is left. */
export function removeHookLine(text: string, replaced: string | undefined): string | undefined {
  if (!hasHookLine(text)) return text;
  const rest = text.split('\n').flatMap((line) => {
    if (!isHookLine(line)) return [line];
    // An indented line may be all that an `if` holds.
    return replaced ?? (/^\s/.test(line) ? line.replace(/\S.*/, ':') : []);
  });
  return rest.every((line) => [SHEBANG, ''].includes(line.trim())) ? undefined : rest.join('\n');
}

function isHookLine(line: string): boolean {
  return line.trimStart().startsWith('. ') && line.includes(LAUNCHER_IN_HUSKY);
}
