import { gitCommand } from '../../core/text/hints.js';
import { withoutCredentials } from '../../core/text/printable.js';
import { askRemoteTips, branchesUnder, peelToCommits } from '../../io/git/push.js';
import { defaultBranches } from '../../io/git/refs.js';
import { readGitSettings } from '../../io/git/settings.js';
import { openProject } from '../../project/open.js';
import { notice } from '../lint/report/notice.js';
import { loadRules } from '../lint/rules.js';
import { tagsLeftBehind } from './left-behind.js';
import type { HookOutcome } from './outcome.js';
import { checkPushedCommits } from './pushed-commits.js';
import { checkStranded, undoFirst } from './pushed-release.js';
import { nameUnder, parsePush } from './updates.js';
import { takenTags, witnessIdlePush, witnessPush } from './witness.js';

/** The hook's arguments. Where the push names no remote, both are the address. */
export interface Destination {
  readonly name?: string;
  readonly address?: string;
}

const MAX_TAGS_NAMED = 5;

export async function prePushHook(cwd: string, destination: Destination, input: string): Promise<HookOutcome> {
  if (input.trim() === '') {
    witnessIdlePush(cwd, destination.address);
    return { passed: true, notes: [] };
  }
  const project = await openProject(cwd);
  const { repository } = project;
  const { updates, replaced } = parsePush(repository, 'pre-push', input);
  if (updates.length === 0) return { passed: true, notes: [] };

  const rules = await loadRules(project, { cwd });
  const remote = remoteName(cwd, destination);
  const branches = branchesUnder(repository, `refs/remotes/${remote}/`);
  const tips = [...replaced, ...branches.map(({ commit }) => commit)];
  const receiver = { tips, branches, defaultBranches: defaultBranches(repository) };
  let commits = await checkPushedCommits(project, rules, updates, receiver);
  if (!commits.passed && branches.length === 0 && destination.address) {
    // Nothing was ever fetched from there, so only the remote knows what it has.
    const theirs = peelToCommits(repository, askRemoteTips(repository, destination.address)).flatMap(
      (tip) => tip ?? [],
    );
    commits = await checkPushedCommits(project, rules, updates, { ...receiver, tips: [...tips, ...theirs] });
  }

  const hasTags = updates.some((update) => nameUnder('refs/tags/', update));
  const tooLow = hasTags ? await (await import('./pushed-tags.js')).checkPushedTags(project, updates) : [];
  const stranded = checkStranded(repository, updates, commits, destination.address);
  const notes = [
    ...commits.notes,
    ...(stranded.passed ? undoFirst(repository, commits) : []),
    ...commits.waysOut,
    ...tooLow.map((error) => notice('error', error)),
    ...(stranded.passed ? [] : stranded.notes),
  ];
  if (notes.length > 0) return { passed: false, notes };
  const taken = takenTags(repository, updates, remote);
  witnessPush(repository, updates);
  const left = await tagsLeftBehind(project, updates, commits.sent, receiver);
  return { passed: true, notes: [...stranded.notes, ...taken, ...(left.length > 0 ? [reminder(left, remote)] : [])] };
}

function remoteName(cwd: string, { name = 'origin', address }: Destination): string {
  if (name !== address) return name;
  const settings = [...readGitSettings(cwd)];
  const key = settings.find(([key, value]) => /^remote\..+\.url$/.test(key) && value === address)?.[0];
  return key?.slice('remote.'.length, -'.url'.length) ?? name;
}

function reminder(tags: readonly string[], remote: string): string {
  const isMany = tags.length > MAX_TAGS_NAMED;
  const command = gitCommand('push', withoutCredentials(remote), ...(isMany ? ['--tags'] : tags));
  return notice('warning', {
    code: 'tag-left-behind',
    message: `This push leaves ${isMany ? `${tags.length} release tags` : tags.join(', ')} behind.`,
    hint: `Send ${tags.length > 1 ? 'them' : 'it'} with: ${command}`,
  });
}
