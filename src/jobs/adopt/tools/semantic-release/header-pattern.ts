import * as v from 'valibot';
import { literalPattern } from '../../../../core/text/version-pattern.js';
import { MESSAGE_START } from '../patterns.js';

/** What a release rule asks of a header's parts. */
export interface HeaderGlobs {
  readonly type?: string;
  readonly scope?: string;
  readonly subject?: string;
}

/** The globs that can be translated: those of `*`, `?` and `{a,b}` only. */
export const glob = v.optional(v.pipe(v.string(), v.regex(/^(?!!)(?:[^[\]{}()\\]|\{[^[\]{}()\\]*\})+$/)));

const FORGE_WRAPPING = [
  String.raw`(?:Merged PR |Pull request #)\d+: `,
  "Merge pull request '",
  String.raw`Merge(?:d in | pull request | branch '[^']*' into ').*\n\s*`,
].join('|');
// Patterns are compiled without Unicode properties, so whatever is not ASCII stands for an emoji.
const EMOJI = String.raw`(?::[\w+-]+:|[#*\d]?[^\0-~]{1,64}) *`;

/** A pattern for the messages whose title `wanted` matches and none of `unless` does, wherever a type would count. */
export function titlePattern(wanted: HeaderGlobs, unless: readonly HeaderGlobs[]): string {
  const exceptions = unless.map((globs) => `(?!${headerPattern(globs)})`).join('');
  return `${MESSAGE_START}(?:${FORGE_WRAPPING})?(?:${EMOJI})?${exceptions}${headerPattern(wanted)}`;
}

function headerPattern({ type = '*', scope, subject }: HeaderGlobs): string {
  const inBrackets = scope ? String.raw`\(${fromGlob(scope, '[^)]')}\)` : String.raw`(?:\([^)]*\))?`;
  // Gitea's wrapping goes on after the title.
  const end = subject ? String.raw`${fromGlob(subject, '.')}(?:$|' \(#)` : '';
  return `${fromGlob(type, String.raw`\w`)}${inBrackets}: ${end}`;
}

export function matchesType({ type = '*' }: HeaderGlobs, name: string): boolean {
  return new RegExp(`^${fromGlob(type, '.')}$`).test(name);
}

function fromGlob(text: string, character: string): string {
  return text.replace(/\{([^}]*)\}|\*+|./g, (token, list?: string) => {
    const choices = list?.split(',').map((choice) => fromGlob(choice, character));
    if (choices) return `(?:${choices.join('|')})`;
    if (token === '?') return character;
    return token.startsWith('*') ? `${character}*` : literalPattern(token);
  });
}
