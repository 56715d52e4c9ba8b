import { type BumpRules, type CommitBump, commitBump } from '../message/bump.js';
import { compileBumpRules } from '../message/bump-rules.js';
import { type Message, parseMessage } from '../message/parse.js';
import type { Config } from '../settings/config.js';
import { pathMatcher } from '../text/glob.js';
import type { CommittedChangeset } from './changeset.js';
import { type Corrector, correctorOf } from './corrections.js';
import type { Commit } from './history.js';
import type { Owns } from './ownership.js';
import type { Package } from './package.js';
import { anyReleaseCommitMatcher } from './release-commits.js';
import { cancelledCommits, restoredMessage } from './reverts.js';

/** A commit that counts toward a release, with its bump. */
export interface Change extends CommitBump {
  readonly commit: Commit;
  readonly message: Message;
  /** Where the bump and the message are a changeset's, and `commit` only added that. */
  readonly changeset?: CommittedChangeset;
}

/** A commit that gives no bump and no note. */
export interface SetAside {
  readonly commit: Commit;
  readonly why: 'ignored' | 'cancelled' | 'hidden' | 'release' | 'uncounted';
}

export interface Weighed {
  /** Newest first. */
  readonly changes: readonly Change[];
  readonly setAside: readonly SetAside[];
}

/** The settings that bear on a single commit, ready for use. */
export interface ChangeRules {
  readonly bump: BumpRules;
  readonly correct: Corrector;
  readonly isIgnored: (commit: Commit) => boolean;
  readonly isHidden: (commit: Commit) => boolean;
  readonly isRelease: (commit: Commit) => boolean;
}

export function compileChangeRules(config: Config): ChangeRules {
  const isRelease = anyReleaseCommitMatcher(config.release.message);
  return {
    bump: compileBumpRules(config.bump),
    correct: correctorOf(config.corrections),
    isIgnored: ignoredBy(config.ignore),
    isHidden: hiddenBy(config.bump.labels),
    isRelease: ({ message }) => isRelease(message),
  };
}

/** Whether `weighCommits` needs each commit's paths. */
export function needsPaths({ ignore, changesets = false }: Config, packages: readonly Package[]): boolean {
  return changesets || ignore.paths.length > 0 || packages.some(({ paths }) => paths);
}

/** Gives each of a release's commits its bump, or sets it aside. With `owns`, other packages' commits are left out. */
export function weighCommits(stored: readonly Commit[], rules: ChangeRules, owns?: Owns): Weighed {
  const own = (owns ? stored.filter(owns) : stored).map(rules.correct);
  const every = (): readonly Commit[] => (owns ? stored.map(rules.correct) : own);
  const cancelled = cancelledCommits(every, own, (commit) => weigh(commit, rules).bump !== 'none');
  const changes: Change[] = [];
  const setAside: SetAside[] = [];
  for (const commit of own) {
    const why = cancelled.size > 0 && cancelled.has(commit.hash) ? 'cancelled' : reasonToSetAside(commit, rules);
    if (why) setAside.push({ commit, why });
    else changes.push(weigh(commit, rules));
  }
  return { changes, setAside };
}

function weigh(commit: Commit, rules: ChangeRules): Change {
  const message = messageOf(commit, rules);
  const { bump, source, match } = commitBump(message, rules.bump, commit.pullRequest?.labels);
  return { commit, message, bump, source, match };
}

/** A change that is put back counts as itself, unless the commit that does so declares a bump of its own. */
function messageOf(commit: Commit, { correct }: ChangeRules): Message {
  const own = parseMessage(commit.message);
  if (own.breaks.length + own.markers.length > 0) return own;
  const restored = restoredMessage(commit, (original) => correct(original).message);
  const message = restored === undefined ? own : parseMessage(restored);
  // One whose message says no bump would come back unreleased and unlisted.
  return message.conventional || message.breaks.length + message.markers.length > 0 ? message : own;
}

function reasonToSetAside(commit: Commit, rules: ChangeRules): SetAside['why'] | undefined {
  if (rules.isIgnored(commit)) return 'ignored';
  if (rules.isHidden(commit)) return 'hidden';
  return rules.isRelease(commit) ? 'release' : undefined;
}

function ignoredBy({ commits, paths, messages = [], before }: Config['ignore']): ChangeRules['isIgnored'] {
  const hashes = commits.map((hash) => hash.toLowerCase());
  const earliest = before ? Date.parse(before) / 1000 : Number.NEGATIVE_INFINITY;
  const isIgnoredPath = pathMatcher(paths);
  const markers = messages.map((source) => new RegExp(source, 'im'));
  return ({ hash, time, message, paths: touched = [] }) =>
    time < earliest ||
    markers.some((marker) => marker.test(message)) ||
    hashes.some((prefix) => hash.startsWith(prefix)) ||
    (touched.length > 0 && touched.every(isIgnoredPath));
}

function hiddenBy(settings: Config['bump']['labels']): ChangeRules['isHidden'] {
  return ({ pullRequest }) => {
    if (!settings || !pullRequest) return false;
    const labels = pullRequest.labels.map((label) => label.toLowerCase());
    const hasAny = (wanted: readonly string[]): boolean => wanted.some((label) => labels.includes(label.toLowerCase()));
    return hasAny(settings.hide) || (settings.require.length > 0 && !hasAny(settings.require));
  };
}
