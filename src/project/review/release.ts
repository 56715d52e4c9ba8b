import { checkGoModule } from '../../core/packages/go-module.js';
import type { Contents } from '../../core/release/contents.js';
import type { DueDecision } from '../../core/release/plan.js';
import { STABLE_VERSION } from '../../core/settings/spelling.js';
import { changesetWarnings } from '../changesets.js';
import type { Project } from '../open.js';
import { reviewFiles } from './files.js';
import { reviewTags } from './tags.js';
import { reviewUntagged } from './untagged.js';

/** Checks a planned release against the earlier ones. It gives warnings, and throws refusals. */
export async function reviewRelease(
  project: Project,
  due: readonly DueDecision[],
  { edits, warnings }: Pick<Contents, 'edits' | 'warnings'>,
  { as = '', tagOnly }: { readonly as?: string; readonly tagOnly?: boolean },
): Promise<string[]> {
  if (due.length === 0) return [];
  const edited = new Set(edits.map(({ path }) => path));
  const isHandled = (path: string): boolean => edited.has(path) || warnings.some((text) => text.startsWith(`${path} `));
  // Nobody can tell beforehand which files a command will write.
  const writesAll = !tagOnly && project.config.release.before.length === 0;
  return [
    ...(await reviewTags(project, due, STABLE_VERSION.test(as))),
    ...changesetWarnings(project.files),
    ...due.flatMap((decision) => checkGoModule(project.files, decision)),
    ...(writesAll ? [...(await reviewFiles(project, due, isHandled)), ...(await reviewUntagged(project, due))] : []),
  ];
}
