import type { Config } from '../settings/config.js';
import { branchMatcher } from '../text/glob.js';

/** The versions that a maintenance branch stays within: `1.x`, or `1.3.x`. */
export interface Line {
  readonly major: number;
  readonly minor?: number;
}

/** What a branch's name means for releases. */
export interface Branch {
  /** Undefined on a detached HEAD. */
  readonly name?: string;
  /** Whether `release` runs here without `--pre` or `--any-branch`. */
  readonly releases: boolean;
  readonly channel?: string;
  readonly line?: Line;
}

/** What stands for the branch while CI builds a pull request. */
export const PULL_REQUEST = /^pull\/(\d+)\/(?:merge|head)$/;

const MAIN_BRANCHES = ['main', 'master'];
const CHANNELS = ['alpha', 'beta', 'rc', 'next'];
// With no word before it, a number needs its ".x" to name a maintenance branch.
const LINE = /^(?:(?:releases?|support|maintenance)[/-]|(?=.*\.x$))v?(\d{1,9})(?:\.(\d{1,9})|\.x)?(?:\.x)?$/;

/** `defaultBranches` are those of the remotes. They only bear on `releases`. */
export function classifyBranch(
  name: string | undefined,
  rules: Config['branches'],
  defaultBranches: readonly string[] = [],
): Branch {
  if (name === undefined) return { releases: false };
  // Not even under a rule that matches every name.
  if (PULL_REQUEST.test(name)) return { name, releases: false };
  const rule = rules.find(({ match }) => branchMatcher(match)(name));
  if (rule) return { name, releases: true, channel: rule.pre, line: parseLine(rule.range ?? '') };
  if (CHANNELS.includes(name)) return { name, releases: true, channel: name };
  const line = parseLine(name);
  return { name, releases: line !== undefined || [...MAIN_BRANCHES, ...defaultBranches].includes(name), line };
}

export function lineName({ major, minor }: Line): string {
  return minor === undefined ? `${major}.x` : `${major}.${minor}.x`;
}

export function lowestInLine({ major, minor = 0 }: Line): string {
  return `${major}.${minor}.0`;
}

export function isInLine(version: string, line: Line): boolean {
  return version.startsWith(lineName(line).slice(0, -1));
}

function parseLine(text: string): Line | undefined {
  const [, major, minor] = LINE.exec(text) ?? [];
  return major === undefined ? undefined : { major: Number(major), minor: minor ? Number(minor) : undefined };
}
