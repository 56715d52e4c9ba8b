import { createHash } from 'node:crypto';
import { PULL_REQUEST } from '../branch.js';

const LONGEST = 32;

/** A branch's name as one word of a version: `feature/Log in` is `feature-log-in`, and `pull/12/merge` is `pr-12`. */
export function branchLabel(branch: string | undefined): string {
  if (!branch) return 'detached';
  const plain = branch.replace(PULL_REQUEST, 'pr-$1').normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const words = plain.match(/[a-z\d]+/g) ?? [];
  // A bare number would sort as one, and SemVer allows it no leading zero.
  const label = (/[a-z]/.test(plain) ? words : ['branch', ...words]).join('-');
  const isWhole = label.length <= LONGEST && !/[^\P{L}a-z]/u.test(plain);
  if (isWhole) return label;
  // What was cut off or could not be spelt may be all that tells two branches apart.
  const digest = createHash('sha256').update(branch).digest('hex').slice(0, 6);
  return `${label.slice(0, LONGEST - digest.length - 1).replace(/-$/, '')}-${digest}`;
}

/** A branch's name as GitVersion spells it in its variables. */
export function escapeName(name: string): string {
  return name.replace(/[^a-z\d-]/gi, '-');
}
