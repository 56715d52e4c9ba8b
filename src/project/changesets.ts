import type { Explanation } from '../core/errors/error.js';
import type { Files } from '../core/text/files.js';
import { counted } from '../core/text/printable.js';

const FOLDER = '.changeset';
const SHOWN = 3;

/** Names the changesets that wait for a release, if any do. */
export function pendingChangesets(files: Files): Explanation | undefined {
  const paths = files
    .namesIn(FOLDER)
    .map((name) => `${FOLDER}/${name}`)
    .filter((path) => path.endsWith('.md') && /^\s*---/.test(files.read(path)?.toString() ?? ''));
  if (paths.length === 0) return undefined;
  const names = paths.slice(0, SHOWN).join(', ') + (paths.length > SHOWN ? ', …' : '');
  return {
    message: `Only commits give bumps and notes, and not your ${counted(paths.length, 'pending changeset')}: ${names}.`,
    hint: 'Say what they say in commits, or choose the version with --as. Then delete them.',
  };
}

export function changesetWarnings(files: Files): string[] {
  const pending = pendingChangesets(files);
  return pending ? [`${pending.message} ${pending.hint}`] : [];
}
