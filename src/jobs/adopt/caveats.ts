import type { UserConfig } from '../../core/settings/config.js';
import { counted } from '../../core/text/printable.js';
import { coreOf, isAbove, isNextTo } from '../../core/version/arithmetic.js';
import { someOf } from './differences.js';
import type { Fitted } from './fit/fit.js';
import type { Study } from './study.js';
import type { Imported } from './tools/find.js';

/** What the history shows that the proofs do not: signs that a later release may differ from what is expected. */
export function caveats(found: Study, fitted: Fitted, imported?: Imported): string[] {
  const { dropped = [] } = fitted;
  return [
    ...leftOut(found, fitted),
    ...aheadOfTags(fitted),
    ...(dropped.length > 0
      ? [`No version is where the settings said in ${someOf(dropped)}, so that is left out of "files".`]
      : []),
    ...(imported ? beyondTool(fitted.settings, imported) : []),
    ...olderOddOnes(fitted),
  ];
}

/** Tags that are alive, or as recent as the releases that were learnt from, and that these settings will not make. */
function leftOut({ observed, owners: living }: Study, { owners, releases }: Fitted): string[] {
  const since = releases.slice(0, 3).at(-1)?.tags[0].position ?? 0;
  const names = observed.families
    .filter((family) => !owners.some((owner) => owner.family === family))
    .filter((family) => family.tags[0].position < since || living.some((owner) => owner.family === family))
    .map(({ tags }) => tags[0].name);
  const remedy = 'To release a folder under such tags, add it to "packages".';
  return names.length === 0 ? [] : [`No tags like ${someOf(names)} will be made. ${remedy}`];
}

/** A manifest that is more than one release ahead shows releases that were never tagged, or not on this branch. */
function aheadOfTags({ owners }: Fitted): string[] {
  return owners.flatMap(({ family, place: { folder, version } }) => {
    const [last] = family.tags;
    const [tagged, held] = [coreOf(last.version), coreOf(version ?? last.version)];
    if (!isAbove(held, tagged) || isNextTo(tagged, held)) return [];
    return `The manifest in ${folder || 'the root'} holds ${version}, but the next release goes on from ${last.name}. If ${version} was released, tag its commit.`;
  });
}

/** A tool that names some lines of a file, and not others that releases changed, may just have been told to stop. */
function beyondTool({ files = [] }: UserConfig, { tool, settings: { files: named = [] } }: Imported): string[] {
  const patterned = (entries: typeof files) =>
    entries.flatMap((entry) => (typeof entry !== 'string' && entry.pattern ? entry : []));
  const given = patterned(named);
  const paths = patterned(files)
    .filter(({ path }) => given.some((other) => other.path === path))
    .filter(({ path, pattern }) => !given.some((other) => other.path === path && other.pattern === pattern))
    .map(({ path }) => path);
  return [...new Set(paths)].map(
    (path) =>
      `Your releases updated lines in ${path} that the settings of ${tool} do not name. If that has ended, take their patterns out of "files".`,
  );
}

/** What has happened before will happen again, even where the last releases come out right. */
function olderOddOnes({ unexplained = [], proofs }: Fitted): string[] {
  const odd = unexplained.filter((tags) => !proofs.some((proof) => tags.some((tag) => proof.tags.includes(tag))));
  const [last] = odd;
  if (!last) return [];
  return [
    `The commits do not explain ${counted(odd.length, 'older release')}, such as ${last[0]}. To choose a version yourself, release with --as.`,
  ];
}
