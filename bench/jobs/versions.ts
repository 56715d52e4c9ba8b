import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { tagwright } from '../builds.js';
import { type Outcome, race } from '../measure.js';
import { repository } from '../repository.js';
import { executableFaster, faster, type Row } from '../table.js';
import { gitCliff, peer } from '../tools.js';

export const LARGE = { commits: 100_000, tags: 2000 };

export function next(): Row[] {
  const cwd = repository(LARGE);
  const { version } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
  const answer = finding(/^v?(\S+)$/m);
  const [ours, cliff, recommended] = race([
    { name: 'tagwright', cwd, command: tagwright('next'), answer },
    { name: 'git-cliff', cwd, command: gitCliff('--bumped-version', '--unreleased'), answer },
    {
      name: 'conventional-recommended-bump',
      cwd,
      command: peer('conventional-recommended-bump', '--preset', 'conventionalcommits'),
      answer: ({ stdout }) => semver.inc(version, stdout.trim() as semver.ReleaseType) ?? undefined,
    },
  ]);
  const job = '`next`: 100,000 commits, 2,000 tags';
  return [faster(job, ours, cliff, 1), ...executableFaster(job, ours, cliff, 3), faster(job, ours, recommended)];
}

export function release(): Row[] {
  const cwd = repository(LARGE);
  const [ours, rival] = race([
    { name: 'tagwright', cwd, command: tagwright('release', '--dry-run'), answer: finding(/→ (\S+)/) },
    {
      name: 'commit-and-tag-version',
      cwd,
      command: peer('commit-and-tag-version', '--dry-run'),
      answer: finding(/tagging release v(\S+)/),
    },
  ]);
  return [faster('`release --dry-run`: 100,000 commits, 2,000 tags', ours, rival, 25)];
}

export function finding(pattern: RegExp): (outcome: Outcome) => string | undefined {
  return ({ status, stdout }) => (status === 0 ? pattern.exec(stdout)?.[1] : undefined);
}
