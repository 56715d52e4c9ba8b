import { lineOf } from '../../../core/release/version-edits.js';
import { filesWithText } from '../../../io/git/work-tree.js';
import type { KeptFile } from '../infer/version-lines.js';
import { isChangelog } from '../observe/observed.js';
import type { Study } from '../study.js';

/** Each takes a search of the work tree. */
const MOST_LOST = 5;

/** A line that has left its file since the last release is followed, if one other file has gained it. */
export function withMovedLines({ project, lastFiles }: Study, kept: readonly KeptFile[]): KeptFile[] {
  const lineIn = ({ edits: [edit] }: KeptFile): string => (edit ? lineOf(edit).trim() : '');
  const isLost = (file: KeptFile): boolean =>
    file.latest === file.tag.version.version && !project.files.read(file.path)?.includes(lineIn(file));
  const moved = kept
    .filter(isLost)
    .slice(0, MOST_LOST)
    .flatMap((file) => {
      const line = lineIn(file);
      const [path, other] = filesWithText(project.repository, line).filter(
        (found) => !isChangelog(found) && !lastFiles.read(found)?.includes(line),
      );
      return path && !other ? { ...file, path } : [];
    });
  return [...kept, ...moved];
}
