export const TOKEN = 'test-token-0123456789';

export interface HostedPull {
  number: number;
  labels: string[];
  /** Undefined where it was never merged. */
  landed?: { as: 'merge' | 'squash' | 'rebase'; commit: string };
  /** Its own commits, oldest first. */
  commits: { hash: string; message: string }[];
  updated: Date;
}

export interface HostedRelease {
  id: number;
  tag: string;
  notes: string;
  draft: boolean;
  prerelease: boolean;
  makeLatest?: string;
}

/** What a forge holds of the project team/app. */
export interface Hosted {
  pulls: HostedPull[];
  releases: HostedRelease[];
}

export function lastChangedFirst(pulls: HostedPull[]) {
  return pulls.toSorted((a, b) => b.updated.getTime() - a.updated.getTime());
}
