import type { Files } from '../core/text/files.js';
import { counted } from '../core/text/printable.js';

const FOLDER = '.changeset';
const SHOWN = 3;

/** A warning that names the changesets that wait for a release, if any do. Only commits decide versions and notes. */
export function pendingChangesets(files: Files): string[] {
  const paths = files
    .namesIn(FOLDER)
    .map((name) => `${FOLDER}/${name}`)
    .filter((path) => path.endsWith('.md') && /^\s*---/.test(files.read(path)?.toString() ?? ''));
  if (paths.length === 0) return [];
  const names = paths.slice(0, SHOWN).join(', ') + (paths.length > SHOWN ? ', …' : '');
  return [
    `${counted(paths.length, 'pending changeset')} (${names}) will count for no bump and no note. Say the same in a commit, or choose the version with --as, and then delete the file.`,
  ];
}
