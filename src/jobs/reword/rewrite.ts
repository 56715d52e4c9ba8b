import { firstLine } from '../../core/text/splice.js';
import { copyCommit, replaceCommits } from '../../io/git/copy-commit.js';
import type { Repository } from '../../io/git/repository.js';
import { isEnabled, readGitSettings } from '../../io/git/settings.js';
import type { Unpushed } from './survey.js';

/**
 * Gives commits new `messages`, copies those that come after them, and then moves the branch in one step. Every tree
 * stays, so neither the index nor a file has to be touched. It returns the copy of each commit that has one.
 */
export function rewrite(
  repository: Repository,
  { ref, tip, commits }: Unpushed,
  messages: ReadonlyMap<string, string>,
): Map<string, string> {
  const signs = isEnabled(readGitSettings(repository.root), 'commit.gpgsign');
  const copies = new Map<string, string>();
  const headers = new Map<string, string>();
  for (const commit of commits) {
    const parents = commit.parents.map((parent) => copies.get(parent) ?? parent);
    const reworded = messages.get(commit.hash);
    if (reworded === undefined && !commit.parents.some((parent) => copies.has(parent))) continue;
    const text = followed(reworded ?? commit.message, copies, headers);
    const message = text === commit.message ? undefined : text;
    copies.set(commit.hash, copyCommit(repository, commit.hash, { parents, message, signs }));
    if (message !== undefined) headers.set(firstLine(commit.message), firstLine(text));
  }
  replaceCommits(repository, ref, tip, copies);
  return copies;
}

/** A fixup finds its commit by the header, and a revert by the hash, so both have to follow. */
function followed(text: string, copies: ReadonlyMap<string, string>, headers: ReadonlyMap<string, string>): string {
  const renamed = (_: string, before: string, header: string, after = ''): string =>
    before + (headers.get(header) ?? header) + after;
  // A hash may be short, as `git revert --reference` writes it.
  const copyOf = (hash: string): string =>
    [...copies].find(([old]) => old.startsWith(hash))?.[1].slice(0, hash.length) ?? hash;
  return text
    .replace(/^((?:(?:fixup|squash|amend)! )+)(.*)()/, renamed)
    .replace(/^(Revert ")(.*)(")(?=\n|$)/, renamed)
    .replace(/\b[\da-f]{7,64}\b/g, copyOf);
}
