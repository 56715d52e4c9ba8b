import type { Config } from '../settings/config.js';

/** Gives a commit the message that `corrections` has for it. Any other commit comes back as it is. */
export type Corrector = <Made extends { readonly hash: string; readonly message: string }>(
  commit: Made,
) => Made & { readonly uncorrected?: string };

const SHORTEST_HASH = 7;

export function correctorOf(corrections: Config['corrections'] = {}): Corrector {
  const byStart = new Map<string, (readonly [hash: string, message: string])[]>();
  for (const [written, message] of Object.entries(corrections)) {
    const hash = written.toLowerCase();
    const start = hash.slice(0, SHORTEST_HASH);
    byStart.set(start, [...(byStart.get(start) ?? []), [hash, message.trim()]]);
  }
  if (byStart.size === 0) return (commit) => commit;
  return (commit) => {
    const [, message] =
      byStart.get(commit.hash.slice(0, SHORTEST_HASH))?.find(([hash]) => commit.hash.startsWith(hash)) ?? [];
    return message === undefined ? commit : { ...commit, message, uncorrected: commit.message };
  };
}
