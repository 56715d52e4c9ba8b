import { causeOf } from '../../core/errors/error.js';
import { noRemote, pushFailed } from '../../core/errors/release.js';
import type { Plan } from '../../core/release/plan.js';
import { notesInBody } from '../../core/release/tag-message.js';
import type { Decision } from '../../core/version/decision.js';
import { isStable } from '../../core/version/tag-format.js';
import { checkedOutBranch, findCommit, tagBody } from '../../io/git/refs.js';
import { findRemote } from '../../io/git/remotes.js';
import type { Repository } from '../../io/git/repository.js';
import type { Project } from '../../project/open.js';
import { readJournal, writeJournal } from '../release/journal.js';

export interface DeliveryChoices {
  readonly publish?: boolean;
  readonly draft?: boolean;
}

export interface Delivered {
  readonly pushed: readonly string[];
  readonly published: readonly { readonly tag: string; readonly url: string }[];
}

export type Delivery = (plan: Plan) => Promise<Delivered>;

interface Outgoing {
  readonly tag: string;
  readonly prerelease: boolean;
  readonly latest: boolean;
}

/** Checks that a release could be pushed and published, before it is made, and returns what does so afterwards. */
export async function openDelivery(project: Project, { publish, draft = false }: DeliveryChoices): Promise<Delivery> {
  const { repository } = project;
  const remote = findRemote(repository)?.name;
  if (!remote) throw noRemote();
  const forge = publish
    ? (await import('../../project/forge.js')).connectForge(project, draft ? 'draft' : 'release')
    : undefined;

  return async (plan) => {
    const outgoing = outgoingTags(repository, plan);
    const pushed = outgoing.map(({ tag }) => tag);
    if (pushed.length > 0) await pushRelease(repository, remote, pushArguments(repository, plan));
    if (!forge) return { pushed, published: [] };
    const { publishReleases } = await import('../../io/forge/publish.js');
    const wanted = outgoing.map((item) => ({ ...item, notes: notesInBody(tagBody(repository, item.tag)), draft }));
    const published = (await publishReleases(forge, wanted)).map(({ tag, url }) => ({ tag, url }));
    return { pushed, published };
  };
}

/** What follows `git push` to send the release: its branch and its tags, all or none. */
export function pushArguments(repository: Repository, plan: Plan): string[] {
  const tags = outgoingTags(repository, plan).map(({ tag }) => tag);
  const spell = (name: string, kind: string, rival: string): string =>
    /^[-+]/.test(name) || findCommit(repository, `refs/${rival}/${name}`) ? `refs/${kind}/${name}` : name;
  const checkedOut = checkedOutBranch(repository);
  const named = plan.decisions[0]?.branch.name;
  const last = readJournal(repository, 'last');
  // On a detached HEAD, only a release commit gives the branch anything to take.
  const isLast = last?.tags.some((tag) => tags.includes(tag));
  const hasCommit = last && isLast ? last.tip !== last.from : plan.message !== undefined;
  const branch = checkedOut ? spell(checkedOut, 'heads', 'tags') : named && hasCommit && `HEAD:refs/heads/${named}`;
  const remote = findRemote(repository)?.name ?? 'origin';
  return ['--atomic', remote, ...(branch ? [branch] : []), ...tags.map((tag) => spell(tag, 'tags', 'heads'))];
}

async function pushRelease(repository: Repository, remote: string, args: string[]): Promise<void> {
  const { push } = await import('../../io/git/transfer.js');
  await push(repository, args).catch((error: unknown) => {
    throw pushFailed(remote, causeOf(error));
  });
  const last = readJournal(repository, 'last');
  if (last) writeJournal(repository, 'last', { ...last, pushed: true });
}

/** The plan's own tags, and those that an earlier run may have failed to deliver: on HEAD, or made here and unsent. */
function outgoingTags(repository: Repository, { head, decisions }: Plan): Outgoing[] {
  const last = readJournal(repository, 'last');
  const unsent = last && !last.pushed ? last.tags : [];
  const outgoing = decisions.flatMap(({ next, base, preReleases, branch }: Decision): Outgoing[] => {
    const describe = (tag: string, prerelease: boolean): Outgoing[] => [
      { tag, prerelease, latest: !prerelease && !branch.line },
    ];
    if (next) return describe(next.tag, next.version.includes('-'));
    const made = preReleases[0] ?? base;
    return made && (made.commit === head || unsent.includes(made.name)) ? describe(made.name, !isStable(made)) : [];
  });
  return [...new Map(outgoing.map((item) => [item.tag, item])).values()];
}
