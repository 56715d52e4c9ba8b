import type { Footer } from './footers.js';

const KEYWORD = /^(?:refs?|references?|see|close[sd]?|fix(?:e[sd])?|resolve[sd]?|implements?)$/i;
// #12, !12, owner/repo#12, AB#12, PROJ-12, or an address.
const REFERENCE = /^(?:[\w./-]*[#!]\d+|[a-z]\w*-\d+|https?:\/\/\S+)$/i;

function wordsOf(answer: string): string[] {
  const words = answer.split(/[\s,]+/).filter((word) => word && word !== 'and');
  return words.map((word) => (/^\d+$/.test(word) ? `#${word}` : word.replace(/:$/, '')));
}

/** The footers for an answer such as "closes 12, 13, refs PROJ-4": one each, as forges want a keyword before each. */
export function referenceFooters(answer: string): string[] {
  const footers: string[] = [];
  let keyword = 'Refs';
  for (const word of wordsOf(answer)) {
    if (KEYWORD.test(word)) keyword = word.charAt(0).toUpperCase() + word.slice(1);
    else footers.push(`${keyword}${word.startsWith('#') ? '' : ':'} ${word}`);
  }
  return footers;
}

/** The first word of such an answer that is no reference, nor a keyword with one after it. */
export function strayWord(answer: string): string | undefined {
  return wordsOf(answer).find((word, at, words) => !REFERENCE.test(KEYWORD.test(word) ? (words[at + 1] ?? '') : word));
}

/** In a footer that is already written, a bare number may be anything, and must not gain a "#". */
export function isReferenceFooter({ token, value }: Footer): boolean {
  const hasBareNumber = /(?:^|[\s,])\d+(?:$|[\s,])/.test(value);
  return KEYWORD.test(token) && !hasBareNumber && strayWord(`${token} ${value}`) === undefined;
}

/** The issues that a branch is named after, as in `fix/512-login` or `PROJ-7-search`. */
export function referencesInBranch(branch: string): string[] {
  if (/^(?:release|support|dependabot|renovate)s?[/-]/i.test(branch)) return [];
  const tickets = branch.match(/(?<![A-Za-z\d])(?!GH-)[A-Z][A-Z\d]+-\d+(?![.\d])/g);
  const number = /(?:^|\/)(?:(?:issues?|gh|bug|fix)[-_]?|#)?([1-9]\d{0,6})(?:$|[-_/](?!\d))/i.exec(branch)?.[1];
  return tickets ? [...new Set(tickets)] : number ? [`#${number}`] : [];
}
