import { mentions, withScripts } from '../../core/release/command-text.js';
import { accountedFor, isWrittenOver, withoutSpelt } from '../../core/release/whose-change.js';
import { once } from '../../core/text/remembered.js';
import { subjectsByPath } from '../../io/git/changed-files.js';
import { readObjects } from '../../io/git/objects.js';
import type { Repository } from '../../io/git/repository.js';
import { treeFiles } from '../../io/git/tree.js';
import { readIfThere, wordsDigest } from './fingerprint.js';
import type { Journal } from './journal.js';

/** A command's text, with that of the scripts that it runs. */
export function readCommand(repository: Repository, command: string): string {
  return withScripts(command, { read: (path) => readIfThere(repository, path) });
}

/**
 * Those of `paths` whose changes show that commands or hooks made them, and nobody else. `finished` is the command that
 * has just ended well, if one has.
 */
export function withSigns(
  repository: Repository,
  journal: Journal,
  paths: readonly string[],
  finished: string | undefined,
): string[] {
  if (paths.length === 0) return [];
  const text = (journal.commands ?? []).map((command) => readCommand(repository, command)).join('\n');
  const version = new RegExp(versionPattern(journal));
  const isAccounted = accountedFor({ version, text, finished: finished && readCommand(repository, finished) });
  const planned = new Map(journal.files.map((file) => [file.path, file]));
  const saved = new Map(journal.saved);
  const committed = once(() => treeFiles(repository, journal.from));

  const hasSign = (path: string): boolean => {
    const bytes = readIfThere(repository, path) ?? Buffer.alloc(0);
    const after = bytes.toString();
    const [file, blob] = [planned.get(path), saved.get(path)];
    if (file) {
      const rest = mentions(text, path) ? Buffer.from(withoutSpelt(after, text)) : bytes;
      return [bytes, rest].some((kept) => wordsDigest(kept) === file.words) || (rest !== bytes && rest.length === 0);
    }
    const before = blob ? readObjects(repository, [blob]).get(blob)?.bytes : committed().read(path);
    const change = { path, before: before?.toString() ?? '', after };
    return isAccounted(change) || (blob !== undefined && isWrittenOver(change, version));
  };
  const signed = new Set(paths.filter(hasSign));
  const others = finished ? paths.filter((path) => !signed.has(path) && !planned.has(path) && !saved.has(path)) : [];
  return [...signed, ...builtByReleases(repository, journal, others)];
}

/** The files that only release commits have changed since they were added, such as a bundle. */
function builtByReleases(repository: Repository, { from, header }: Journal, paths: readonly string[]): string[] {
  const wording = (subject = ''): string => subject.replace(/\S*\d\S*/g, '');
  const subjects = subjectsByPath(repository, from, paths);
  return paths.filter((path) => subjects.get(path)?.every((subject) => wording(subject) === wording(header)));
}

/** Matches the numbers of any of the release's versions. */
export function versionPattern({ tags }: Pick<Journal, 'tags'>): string {
  const versions = new Set(tags.map((tag) => tag.match(/\d+\.\d+\.\d+/g)?.at(-1) ?? tag.replace(/\W/g, '.')));
  return [...versions].join('|').replaceAll('.', '[.]');
}
