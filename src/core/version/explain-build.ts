import { colour } from '../text/colour.js';
import { counted, printable, shortHash } from '../text/printable.js';
import type { Decision } from './decision.js';
import { explainDecision } from './explain.js';
import type { VersionTag } from './tag-format.js';

/** The number at the end of a build's version, and the release that it counts from. */
export interface Count {
  readonly commits: number;
  readonly since: VersionTag | undefined;
}

export function explainTagged({ version, commit, name }: VersionTag): string {
  return `${colour.bold(version.version)}  ${shortHash(commit)} is tagged ${printable(name)}`;
}

export function explainBuild(version: string, { commits, since }: Count, decision: Decision): string {
  const from = since ? `since ${printable(since.name)}` : 'in all';
  const why = since?.commit === decision.base?.commit ? '' : ', as the base came in by a merge';
  const headline = `${colour.bold(version)}  a build of the release below, ${counted(commits, 'commit')} ${from}${why}`;
  return `${headline}\n${explainDecision(decision)}`;
}
