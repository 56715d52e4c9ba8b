import { basename } from 'node:path';
import { otherTags } from '../../core/errors/version.js';
import {
  generalFormat,
  looseSuccessor,
  packageSuccessor,
  repositorySuccessor,
  type Standing,
} from '../../core/release/other-tags.js';
import type { DueDecision } from '../../core/release/plan.js';
import { manifestVersion } from '../../core/stamp/version-files.js';
import { once, remembered } from '../../core/text/remembered.js';
import { isAbove, NO_VERSION } from '../../core/version/arithmetic.js';
import { isNamedAfter, tagFamilies } from '../../core/version/families.js';
import { isFloating } from '../../core/version/floating.js';
import type { Tag } from '../../core/version/history.js';
import type { Package } from '../../core/version/package.js';
import { tagFormatOf, tagName, unclaimedTags } from '../../core/version/tag-format.js';
import { hashesSince } from '../../io/git/ancestry.js';
import { tagTimes } from '../../io/git/tag-details.js';
import type { Project } from '../open.js';
import { listPackages } from '../packages.js';
import { openVersionFiles } from '../version-files/open.js';
import { loadWorkflow } from '../workflow/load.js';
import { findWorkspaces } from '../workspaces.js';

interface Successor extends Tag {
  readonly version: string;
  readonly settings?: object;
  /** Whether it is the tag of one workspace, whose version says nothing of the whole. */
  readonly isOfPart?: boolean;
}

/**
 * Refuses to start from nothing, or from tags that were given up, while the project has gone on under other tags. Where
 * the user has chosen the format, or `isChosen` the version, that is only a warning.
 */
export async function reviewTags(project: Project, due: readonly DueDecision[], isChosen: boolean): Promise<string[]> {
  const { config, repository, head, files } = project;
  const formats = (await listPackages(project)).map((item) => tagFormatOf(config, item));
  const unclaimed = unclaimedTags(formats, project.tags());
  const others = unclaimed.filter(({ name }) => /\d\.\d/.test(name) && !isFloating(config, name));
  // A GitVersion.yml says for itself which tags count.
  if (others.length === 0 || ((await loadWorkflow(project))?.source ?? 'setting') !== 'setting') return [];
  const times = once(() => tagTimes(repository));
  const tagsSince = remembered((commit: string | undefined) => {
    const since = new Set(hashesSince(repository, head, commit));
    return others.flatMap((tag) => (since.has(tag.commit) ? { ...tag, time: times().get(tag.name) } : []));
  });
  const isFirst = unclaimed.length === project.tags().length;
  const all = tagFamilies(others);

  const warnings = new Set<string>();
  for (const { package: item, base, preReleases, next } of due) {
    const last = preReleases[0] ?? base;
    const isSet = (item.tagFormat ?? config.tagFormat) !== undefined;
    if ((isSet && last) || !next.tag) continue;
    const known = { last, held: await manifestVersion(openVersionFiles(files), item) };
    // To ask Git which tags are newer takes a walk, which most packages can do without.
    if (item.name !== undefined && !packageSuccessor(item, { ...known, newer: all }, isFirst)) continue;
    const found = await findSuccessor(project, item, known, tagsSince(last?.commit), isFirst);
    if (!found) continue;
    const spelt = (version: string): string => tagName(tagFormatOf(config, item), version, last?.name);
    const isLater = !last || isAbove(found.version, last.version.version);
    const refusal = otherTags({
      next: next.tag,
      last: last?.name,
      other: found.name,
      reading: found.settings,
      keeping: formatSetting(
        item,
        isFirst && item.name ? '{name}@{version}' : spelt(NO_VERSION).replace(NO_VERSION, '{version}'),
        isFirst,
      ),
      carried: isLater && !found.isOfPart ? { tag: spelt(found.version), commit: found.commit } : undefined,
      isConfigured: project.source !== undefined,
    });
    if (!isSet && !isChosen) throw refusal;
    warnings.add(refusal.message);
  }
  return [...warnings];
}

/** The highest tag under which a package has gone on, with the settings that would read it. */
async function findSuccessor(
  project: Project,
  item: Package,
  known: Omit<Standing, 'newer'>,
  tags: readonly Tag[],
  isFirst: boolean,
): Promise<Successor | undefined> {
  const standing = { ...known, newer: tagFamilies(tags) };
  // A broken manifest of a workspace does not stop a repository that has no packages.
  const workspaces = item.name === undefined ? await findWorkspaces(project.files).catch(() => []) : undefined;
  const family = workspaces
    ? repositorySuccessor(standing, await namesOf(project), workspaces)
    : packageSuccessor(item, standing, isFirst);
  if (!family) return workspaces && looseSuccessor(tags, known.last);
  const [top] = family.tags;
  const tag = { ...top, version: top.version.version };
  const part = workspaces?.find((workspace) => workspace.folder && isNamedAfter(family, workspace));
  if (part)
    return { ...tag, isOfPart: true, settings: { packages: 'workspaces', tagFormat: generalFormat(family, part) } };
  const format = formatSetting(item, isFirst ? generalFormat(family, item) : family.format, isFirst);
  return { ...tag, settings: item.name && isFirst && !family.label ? { ...format, versioning: 'fixed' } : format };
}

/** Where other packages have tags already, a format may be set only for this one. */
function formatSetting({ name }: Package, tagFormat: string, isFirst: boolean): object {
  return name === undefined || isFirst ? { tagFormat } : { packages: { [name]: { tagFormat } } };
}

/** What the repository's own tags may be named after: its folder, and the name in a manifest. */
async function namesOf({ repository, files }: Project): Promise<string[]> {
  const holders = await openVersionFiles(files).holdersOf({ folder: '' });
  const names = holders.flatMap(({ file, slots }) => (file.folder ? [] : slots.flatMap(({ name }) => name ?? [])));
  return [basename(repository.root), ...names.map((name) => name.replace(/.*:/, ''))];
}
