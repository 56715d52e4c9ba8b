import { checkGoModule } from '../../core/packages/go-module.js';
import { unconsumedWarnings } from '../../core/release/changeset-files.js';
import type { Contents } from '../../core/release/contents.js';
import type { DueDecision } from '../../core/release/plan.js';
import { STABLE_VERSION } from '../../core/settings/spelling.js';
import { changesetWarnings } from '../changesets/folder.js';
import type { Project } from '../open.js';
import { reviewFiles, reviewSetBack } from './files.js';
import { reviewTags } from './tags.js';
import { reviewUntagged } from './untagged.js';

/** Checks a planned release against the earlier ones. It gives warnings, and throws refusals. */
export async function reviewRelease(
  project: Project,
  due: readonly DueDecision[],
  contents: Pick<Contents, 'edits' | 'warnings'>,
  { as = '', tagOnly }: { readonly as?: string; readonly tagOnly?: boolean },
): Promise<string[]> {
  if (due.length === 0) return [];
  return [
    ...(await reviewTags(project, due, STABLE_VERSION.test(as))),
    ...changesetWarnings(project),
    ...(tagOnly ? unconsumedWarnings(due) : []),
    ...due.flatMap((decision) => checkGoModule(project.files, decision)),
    ...reviewSetBack(due, contents),
    ...(tagOnly ? [] : [...(await reviewFiles(project, due, contents)), ...(await reviewUntagged(project, due))]),
  ];
}
