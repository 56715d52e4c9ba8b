import { requestNumberOf } from '../message/generated.js';
import type { Message } from '../message/parse.js';
import { maskQuoted } from '../message/quoted.js';
import type { ChangelogSettings } from '../settings/changelog.js';
import type { Span } from '../text/splice.js';
import type { Links } from './links.js';

/** An issue, a pull request or a ticket that a message names. */
export interface Reference {
  /** As written: `#12`, `!7`, `shop/api#3` or `SHOP-41`. */
  readonly text: string;
  readonly url: string | null;
}

export interface FoundReference extends Reference, Span {
  readonly kind: 'forge' | 'ticket';
  /** How to write it, where a changelog has a way of its own. */
  readonly markup?: string;
}

/** The references in a text, in order, and none inside another. */
export type ReferenceFinder = (text: string) => FoundReference[];

const NUMBERED = /(?<![\w&/.#!-])((?:[\w.-]{1,100}\/){1,5}[\w.-]{1,100})?([#!])([1-9]\d{0,9})(?![\w-])/g;
// What the forges take as closing an issue, and the Refs footer of Conventional Commits.
const KEYWORD = /\b(?:clos(?:e[sd]?|ing)|fix(?:e[sd]|ing)?|resolv(?:e[sd]?|ing)|refs?):? +$/i;
const LIST_GOES_ON = /^,? *(?:and )?$/;
const LOOK_BACK = 16;

export function referenceFinder(links: Links | undefined, tickets: ChangelogSettings['tickets']): ReferenceFinder {
  const patterns = tickets.map(({ pattern, url }) => ({ pattern: new RegExp(pattern, 'g'), url }));
  return (text) => {
    const hasNumber = /[#!]\d/.test(text);
    if (!hasNumber && patterns.length === 0) return [];
    const found: FoundReference[] = [];
    const add = (kind: FoundReference['kind'], { 0: whole, index }: RegExpExecArray, url?: string): void => {
      if (whole) found.push({ kind, text: whole, url: url ?? null, start: index, end: index + whole.length });
    };
    for (const { pattern, url } of patterns) {
      for (const match of text.matchAll(pattern)) {
        // A pattern can cut a surrogate pair in two, which encodeURIComponent would throw at.
        const id = encodeURIComponent((match[1] ?? match[0]).replace(/\p{Surrogate}/gu, ''));
        add('ticket', match, url.split('{id}').join(id));
      }
    }
    for (const match of hasNumber ? text.matchAll(NUMBERED) : []) add('forge', match, urlOf(match, links));
    return withoutOverlaps(found);
  };
}

/** What a message names below its title: every ticket, and the issues that it closes or refers to by a keyword. */
export function referencesBelowTitle({ text, header }: Message, find: ReferenceFinder): Reference[] {
  if (text.length === header.length) return [];
  const rest = maskQuoted(text.slice(header.length));
  let listEnd: number | undefined;
  return find(rest).flatMap(({ kind, text, url, start, end }) => {
    const follows =
      listEnd !== undefined && start - listEnd < LOOK_BACK && LIST_GOES_ON.test(rest.slice(listEnd, start));
    const isListed = follows || KEYWORD.test(rest.slice(Math.max(0, start - LOOK_BACK), start));
    if (isListed) listEnd = end;
    return isListed || kind === 'ticket' ? [{ text, url }] : [];
  });
}

/** The number of the pull request that a forge's merge message names. */
export function mergedPullRequest({ generated, text }: Message): number | undefined {
  return (generated === 'merge' && Number(requestNumberOf(text))) || undefined;
}

function urlOf({ 1: path, 2: sign, 3: number = '', index, input }: RegExpExecArray, own?: Links): string | undefined {
  const links = path ? own?.sibling?.(path) : own;
  if (sign === '!') return links?.pullRequestSign === '!' ? links.pullRequest(number) : undefined;
  // Bitbucket numbers issues and pull requests apart, with one sign for both.
  const isPullRequest = /pull request $/i.test(input.slice(Math.max(0, index - LOOK_BACK), index));
  return isPullRequest ? links?.pullRequest(number) : links?.issue?.(number);
}

function withoutOverlaps(found: FoundReference[]): FoundReference[] {
  const kept: FoundReference[] = [];
  for (const item of found.sort((a, b) => a.start - b.start))
    if (item.start >= (kept.at(-1)?.end ?? 0)) kept.push(item);
  return kept;
}
