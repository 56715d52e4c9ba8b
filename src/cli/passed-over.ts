import type { PassedOverFile } from '../core/stamp/plan.js';
import { printable } from '../core/text/printable.js';
import { tell } from '../io/terminal/output.js';

export function tellPassedOver(files: readonly PassedOverFile[]): void {
  for (const { path, why } of files) tell(printable(`Left ${path} as it is: ${why}.`));
}
