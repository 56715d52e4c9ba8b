import { basename } from 'node:path';
import { otherTags } from '../../core/errors/version.js';
import { packageSuccessor, repositorySuccessor, type Standing } from '../../core/release/other-tags.js';
import type { DueDecision } from '../../core/release/plan.js';
import { manifestVersion } from '../../core/stamp/version-files.js';
import { remembered } from '../../core/text/remembered.js';
import { type TagFamily, tagFamilies } from '../../core/version/families.js';
import { tagFormatOf, tagName, unclaimedTags, versionOfTag } from '../../core/version/tag-format.js';
import { tagTimesBetween } from '../../io/git/tag-details.js';
import type { Project } from '../open.js';
import { listPackages } from '../packages.js';
import { openVersionFiles } from '../version-files/open.js';
import { loadWorkflow } from '../workflow/load.js';
import { findWorkspaces } from '../workspaces.js';

/**
 * Refuses to start from nothing, or from tags that were given up, while the project has gone on under other tags. Where
 * the user has chosen the format, or `isChosen` the version, that is only a warning.
 */
export async function reviewTags(project: Project, due: readonly DueDecision[], isChosen: boolean): Promise<string[]> {
  const { config, repository, head, files } = project;
  const formats = (await listPackages(project)).map((item) => tagFormatOf(config, item));
  const others = unclaimedTags(formats, project.tags());
  // A GitVersion.yml says for itself which tags count.
  if (tagFamilies(others).length === 0 || ((await loadWorkflow(project))?.source ?? 'setting') !== 'setting') return [];
  const familiesSince = remembered((commit: string | undefined) => {
    const times = tagTimesBetween(repository, commit, head);
    return tagFamilies(others.flatMap((tag) => (times.has(tag.name) ? { ...tag, time: times.get(tag.name) } : [])));
  });
  const isFirst = others.length === project.tags().length;
  const all = tagFamilies(others);

  const warnings = new Set<string>();
  for (const { package: item, base, preReleases, next } of due) {
    const last = preReleases[0] ?? base;
    const isSet = (item.tagFormat ?? config.tagFormat) !== undefined;
    if (isSet && last) continue;
    const known = { last, held: await manifestVersion(openVersionFiles(files), item) };
    const successor = async (standing: Standing): Promise<TagFamily | undefined> =>
      item.name === undefined
        ? repositorySuccessor(standing, await namesOf(project), await findWorkspaces(files).catch(() => []))
        : packageSuccessor(item, standing, isFirst);
    // To ask Git which tags are newer takes a walk, which most packages can do without.
    if (item.name !== undefined && !(await successor({ ...known, newer: all }))) continue;
    const family = await successor({ ...known, newer: familiesSince(last?.commit) });
    if (!family) continue;
    const [top] = family.tags;
    const format = tagFormatOf(config, item);
    const own = tagName(format, top.version.version, last?.name);
    const refusal = otherTags({
      next: next.tag,
      last: last?.name,
      other: top.name,
      format: family.format,
      name: item.name,
      ownFormat: `${format[0].prefix}{version}${format[0].suffix}`,
      carried:
        last && versionOfTag(format, own)?.compare(last.version) !== 1 ? undefined : { tag: own, commit: top.commit },
      isConfigured: project.source !== undefined,
    });
    if (!isSet && !isChosen) throw refusal;
    warnings.add(refusal.message);
  }
  return [...warnings];
}

/** What the repository's own tags may be named after: its folder, and the name in a manifest. */
async function namesOf({ repository, files }: Project): Promise<string[]> {
  const holders = await openVersionFiles(files).holdersOf({ folder: '' });
  const names = holders.flatMap(({ file, slots }) => (file.folder ? [] : slots.flatMap(({ name }) => name ?? [])));
  return [basename(repository.root), ...names.map((name) => name.replace(/.*:/, ''))];
}
