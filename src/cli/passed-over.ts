import type { PassedOverFile } from '../core/stamp/plan.js';
import { printable } from '../core/text/printable.js';
import type { Package } from '../core/version/package.js';
import { tell, warn } from '../io/terminal/output.js';

export function tellPassedOver(files: readonly PassedOverFile[]): void {
  for (const { path, why } of files) tell(printable(`Left ${path} as it is: ${why}.`));
}

export function warnWithoutFiles(packages: readonly Package[]): void {
  if (packages.length === 0) return;
  const folders = packages.map(({ folder }) => folder || "the repository's root").join(', ');
  warn(`No file with a version was found in ${folders}. Subfolders are not searched: name the files in "files".`);
}
