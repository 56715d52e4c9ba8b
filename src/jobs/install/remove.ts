import { existsSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import { decodeText, encodeText } from '../../core/text/encoding.js';
import { gitCommand } from '../../core/text/hints.js';
import { draftOf } from '../../io/disk/replace-file.js';
import { trackedFiles } from '../../io/git/work-tree.js';
import { baselinePath } from './baseline.js';
import { planAliasRemoval } from './clone/alias.js';
import { HOOK_NAMES, planStrays } from './clone/forwarders.js';
import { planHooksPathRemoval } from './clone/hooks-path.js';
import { planOwnHookRemoval } from './clone/plan-clone.js';
import { isDraft, listFolder, readBytes, readText } from './files.js';
import { MANIFEST } from './package-folder.js';
import { clonePath, LAUNCHER_IN_HUSKY, WORKTREES_CONFIG } from './places.js';
import { type FileStep, fileSteps, joinPlans, type Plan } from './plan.js';
import { bytesBefore, originalOf, recordPath } from './record.js';
import { ATTRIBUTES, attributeLine } from './shared/husky.js';
import { findCommitlintLine, hasHookLine, removeHookLine } from './shared/husky-hook.js';
import { findLefthookFile } from './shared/lefthook.js';
import { lefthookScript, removeLefthookEntries } from './shared/lefthook-config.js';
import { removePrepareCommand } from './shared/prepare-script.js';
import { earlierFolder, type Site } from './site.js';

/** Takes our part out of a file's text. Undefined where nothing else is in it. */
type Strip = (text: string) => string | undefined;

/**
 * A file that is as `init` left it gets its old bytes back. From one that was edited since, or that `init` wrote in
 * another clone, only our lines are taken out. Settings that Git tracks have become the team's, and stay.
 */
export function planRemoval(site: Site): Plan {
  const { repository, record } = site;
  const strips = listStrips(site);
  const names = new Set([...strips.keys(), ...Object.keys(record?.edits ?? {})]);
  const shared = joinPlans([...names].map((name) => planRestoring(site, name, strips.get(name))));
  const inClone = [
    ...listFolder(clonePath(repository, 'hooks')).map((name) => clonePath(repository, 'hooks', name)),
    ...['launcher.sh', 'forward.sh', WORKTREES_CONFIG].map((name) => clonePath(repository, name)),
    ...huskyScripts(site),
    baselinePath(repository),
    recordPath(repository),
  ];
  const written = [...[...names].map((name) => join(repository.root, name)), ...inClone];
  return {
    steps: [
      ...planDrafts(site, written),
      ...planAliasRemoval(repository),
      ...planHooksPathRemoval(site),
      ...planOwnHookRemoval(site),
      ...planStrays(site),
      ...shared.steps,
      ...inClone.flatMap((path) => fileSteps(path, undefined)),
    ],
    notes: [...shared.notes, ...noteUnknownLine(site), ...noteIdleHooks(site, shared.steps)],
  };
}

/** A run that was killed may have left the new content of a file beside it. That may be one of any hook's name. */
function planDrafts(site: Site, written: readonly string[]): FileStep[] {
  const folders = [join(site.repository.commonDir, 'hooks'), earlierFolder(site)];
  if (site.husky) folders.push(join(site.repository.root, site.husky.hooksPath));
  const drafts = new Set([
    ...written.map((path) => draftOf(existsSync(path) ? realpathSync(path) : path)),
    ...folders.flatMap((folder) => listFolder(folder).map((name) => join(folder, name))).filter(isDraft),
  ]);
  return [...drafts].filter((path) => !written.includes(path)).flatMap((path) => fileSteps(path, undefined));
}

function planRestoring({ repository, record }: Site, name: string, strip: Strip | undefined): Plan<FileStep> {
  const path = join(repository.root, name);
  const isSettings = !strip && record?.edits[name]?.before === undefined && readBytes(path);
  if (isSettings && trackedFiles(repository, `:(literal)${name}`).length > 0) {
    return { steps: [], notes: [`${name} holds settings that Git tracks, so it stays.`] };
  }
  const original = originalOf(path, record?.edits[name]);
  const saved = original && decodeText(original);
  const text = saved && strip ? strip(saved.text) : saved?.text;
  const content = saved && text !== undefined ? encodeText({ ...saved, text }) : undefined;
  const steps = fileSteps(path, content, { says: content ? 'restored' : 'deleted' });
  // A run that was killed may not have come to write it.
  const isLeft = !strip && steps.length === 0 && content && !bytesBefore(record?.edits[name])?.equals(content);
  return { steps, notes: isLeft ? [`${name} was edited after init wrote it, so it stays.`] : [] };
}

function listStrips({ repository: { root }, husky, packageFolder, checks, record }: Site): Map<string, Strip> {
  const strips = new Map<string, Strip>();
  const lefthook = findLefthookFile(root);
  for (const hook of checks) {
    if (lefthook) strips.set(lefthookScript(readText(join(root, lefthook)) ?? '', hook), () => undefined);
    if (!husky) continue;
    const name = posix.join(husky.folder, hook);
    const before = hook === 'commit-msg' ? bytesBefore(record?.edits[name]) : undefined;
    const replaced = before && findCommitlintLine(decodeText(before).text.replaceAll('\r\n', '\n'));
    strips.set(name, (text) => removeHookLine(text, replaced));
  }
  if (husky) {
    const isOurs = (line: string): boolean => checks.map(attributeLine).includes(line.trimEnd());
    strips.set(
      posix.join(husky.folder, ATTRIBUTES),
      (text) =>
        text
          .split('\n')
          .filter((line) => !isOurs(line))
          .join('\n') || undefined,
    );
  }
  if (lefthook) strips.set(lefthook, removeLefthookEntries);
  if (packageFolder !== undefined) strips.set(posix.join(packageFolder, MANIFEST), removePrepareCommand);
  return strips;
}

function huskyScripts({ repository: { root }, husky, record }: Site): string[] {
  if (!husky) return [];
  const folder = join(root, husky.folder, '_');
  const isOurs = !husky.isUsers && record?.ownHusky === husky.folder;
  return isOurs ? listFolder(folder).map((name) => join(folder, name)) : [join(root, husky.folder, LAUNCHER_IN_HUSKY)];
}

/** Only the clone that added our line knows what it took the place of. */
function noteUnknownLine({ repository: { root }, husky, record }: Site): string[] {
  const name = husky && posix.join(husky.folder, 'commit-msg');
  if (!name || record?.edits[name] || !hasHookLine(readText(join(root, name)) ?? '')) return [];
  return [
    `init ran in another clone, so if it replaced a commitlint line in ${name}, that line is not put back. To see: ${gitCommand('log', '-p', '--', name)}`,
  ];
}

function noteIdleHooks({ repository: { root }, husky, record }: Site, steps: readonly FileStep[]): string[] {
  if (!husky || husky.isUsers || !record) return [];
  const isLeft = (path: string): boolean => !steps.some((step) => step.path === path && !step.content);
  const idle = listFolder(join(root, husky.folder)).filter(
    (name) => HOOK_NAMES.includes(name) && isLeft(join(root, husky.folder, name)),
  );
  if (idle.length === 0) return [];
  return [
    `${husky.folder} still holds ${idle.join(', ')}. husky is off again in this clone: run husky to switch it on.`,
  ];
}
