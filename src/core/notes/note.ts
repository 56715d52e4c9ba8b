import { breakingHeader } from '../message/footers.js';
import type { Bump } from '../message/level.js';
import { withoutMarkers } from '../message/marker.js';
import { type Message, parseMessage } from '../message/parse.js';
import { shortHash, withoutControls, withoutCredentials } from '../text/printable.js';
import { firstLine } from '../text/splice.js';
import type { Change } from '../version/changes.js';
import type { Links } from './links.js';
import type { Mailmap } from './mailmap.js';
import { mergedPullRequest, type Reference, type ReferenceFinder, referencesBelowTitle } from './references.js';

/** One entry of a release's notes. Its texts are plain, not Markdown. */
export interface Note {
  /** In lower case. Null for a free-form message. */
  readonly type: string | null;
  readonly scope: string | null;
  readonly subject: string;
  readonly body: string;
  /** A changeset's summary, which is Markdown as its author wrote it. */
  readonly markdown?: string;
  readonly bump: Bump;
  /** The text of each declared break, where it says more than the subject. */
  readonly breaks: readonly string[];
  readonly author: string;
  /** More than one where the same change came in twice, as by a cherry-pick and a merge. */
  readonly commits: readonly NotedCommit[];
  readonly pullRequest: NotedPullRequest | null;
  /** The issues and tickets that the message names below its first line. */
  readonly references: readonly Reference[];
}

export interface NotedCommit {
  readonly hash: string;
  readonly shortHash: string;
  readonly url: string | null;
}

/** Title, author and labels are known only where the forge was asked. */
export interface NotedPullRequest extends Reference {
  readonly number: number;
  readonly title: string | null;
  readonly author: string | null;
  readonly labels: readonly string[];
}

export interface Linking {
  readonly links?: Links;
  readonly findReferences: ReferenceFinder;
  readonly mailmap: Mailmap;
}

export const CHERRY_PICKED = /^\(cherry picked from commit ([\da-f]{40,64})\)$/gm;

export function noteOf(change: Change, { links, findReferences, mailmap }: Linking): Note {
  const { commit, message, bump } = change;
  const { type, scope, subject } = wordingOf(change);
  return {
    type,
    scope,
    subject,
    body: plain(message.body),
    markdown: change.changeset && verbatim(message.text),
    bump,
    breaks: message.breaks.map(plain).filter((text) => text !== '' && text !== subject),
    author: withoutControls(mailmap(commit.author).name),
    commits: [{ hash: commit.hash, shortHash: shortHash(commit.hash), url: links?.commit(commit.hash) ?? null }],
    pullRequest: pullRequestOf(change, links),
    references: change.changeset ? [] : referencesBelowTitle(message, findReferences),
  };
}

/** Git's own wording of a revert counts as the type. */
export function typeOf(change: Change): string | null {
  return wordedBy(change).conventional?.type.toLowerCase() ?? (change.source === 'revert' ? 'revert' : null);
}

/** A label that bumps speaks for its whole pull request, and so does that request's title. */
function wordedBy({ commit: { pullRequest }, message, source, bump }: Change): Message {
  return source === 'label' && bump !== 'none' && pullRequest ? parseMessage(pullRequest.title) : message;
}

function wordingOf(change: Change): Pick<Note, 'type' | 'scope' | 'subject'> {
  const { conventional, title, body } = wordedBy(change);
  // A header may be no more than a marker.
  const written =
    plain(conventional?.subject ?? breakingHeader(title) ?? title) || plain(body) || withoutControls(title);
  return {
    type: typeOf(change),
    scope: plain(conventional?.scope ?? '') || null,
    subject: firstLine(written) || '(no message)',
  };
}

function pullRequestOf(
  { commit: { pullRequest }, message, changeset }: Change,
  links?: Links,
): NotedPullRequest | null {
  const number = pullRequest?.number ?? changeset?.request ?? mergedPullRequest(message);
  if (number === undefined) return null;
  return {
    number,
    text: `${links?.pullRequestSign ?? '#'}${number}`,
    url: links?.pullRequest(String(number)) ?? null,
    title: pullRequest ? plain(pullRequest.title) : null,
    author: pullRequest ? withoutControls(pullRequest.author) : null,
    labels: pullRequest?.labels.map(withoutControls) ?? [],
  };
}

/** As it is, but for what a terminal or the log of GitHub Actions would obey. */
function verbatim(markdown: string): string {
  return withoutControls(markdown).replace(/^[ \t]*(?=::[\w-]+(?: .*)?::)/gm, '$&\\') || '(no message)';
}

/** Without what is written for tools, what a terminal would obey, and any token in an address. */
function plain(text: string): string {
  return text && withoutControls(withoutCredentials(withoutMarkers(text.replace(CHERRY_PICKED, ''))));
}
