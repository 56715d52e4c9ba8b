import type { Explanation } from '../../core/errors/error.js';
import type { Files } from '../../core/text/files.js';
import { counted, firstFew } from '../../core/text/printable.js';
import type { Project } from '../open.js';

export const FOLDER = '.changeset';

/** Names in capitals, such as README.md, are for those who write changesets. */
const CHANGESET = /^\.changeset\/(?:pre\/)?(?!\.|[A-Z]+\.md$|[Rr]eadme\.md$)[^/]+\.md$/;

export function isChangesetPath(path: string): boolean {
  return CHANGESET.test(path);
}

export function changesetPaths(files: Files): string[] {
  const names = files.namesIn(FOLDER);
  const older = names.includes('pre') ? files.namesIn(`${FOLDER}/pre`).map((name) => `pre/${name}`) : [];
  return [...older, ...names].map((name) => `${FOLDER}/${name}`).filter(isChangesetPath);
}

/** Names the changesets that wait for a release, in a project whose settings do not use them. */
export function unusedChangesets({ config, files }: Pick<Project, 'config' | 'files'>): Explanation | undefined {
  const paths = config.changesets ? [] : changesetPaths(files);
  if (paths.length === 0) return undefined;
  return {
    message: `Only commits give bumps and notes, and not your ${counted(paths.length, 'pending changeset')}: ${firstFew(paths)}.`,
    hint: 'To release by changesets, set "changesets": true. Otherwise say what they say in commits, and delete them.',
  };
}

export function changesetWarnings(project: Pick<Project, 'config' | 'files'>): string[] {
  const unused = unusedChangesets(project);
  return unused ? [`${unused.message} ${unused.hint}`] : [];
}
