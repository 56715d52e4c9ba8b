import { shellLine } from '../../core/text/shell.js';

/** The command that makes the same commit from the saved message. */
export function retryLine({ amend, args }: { readonly amend?: boolean; readonly args: readonly string[] }): string {
  const flags = [...(amend ? ['--amend'] : []), ...(args.length > 0 ? ['--', ...args] : [])];
  return shellLine(['tagwright', 'commit', '--retry', ...flags]);
}
