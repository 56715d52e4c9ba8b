import { tagwright } from '../builds.js';
import { packageName } from '../history.js';
import { type Outcome, race } from '../measure.js';
import { repository } from '../repository.js';
import { type Row, within } from '../table.js';
import { BARE_NODE } from '../tools.js';

const PACKAGES = 50;

/** The hard case: no two packages were last released together, and nearly the whole history is unreleased. */
export function packages(): Row[] {
  const cwd = repository({ commits: 10_000, tags: 0, packages: PACKAGES });
  const names = Array.from({ length: PACKAGES }, (_, index) => packageName(index));
  const answer = ({ stdout }: Outcome): string =>
    Array.from(stdout.matchAll(/^(part-\d+) (?:\S+ → )?(\S+)/gm), ([, name, version]) => `${name} ${version}`)
      .sort()
      .join();
  const [next, release, log, node] = race(
    [
      { name: 'tagwright next', cwd, command: tagwright('next'), answer },
      { name: 'tagwright release', cwd, command: tagwright('release', '--dry-run'), answer },
      { name: 'git log', cwd, command: ['git', 'log', '--name-only', `${names[0]}@1.0.0..HEAD`] },
      { name: 'bare node', cwd, command: BARE_NODE },
    ],
    // Every package has had a feature.
    names
      .map((name) => `${name} 1.1.0`)
      .sort()
      .join(),
  );
  const baseline = { name: '`git log --name-only` and a node start', seconds: log.seconds + node.seconds };
  return [
    within('`next`: 50 packages, 10,000 commits', next, baseline, 2),
    within('`release --dry-run`: 50 packages, 10,000 commits', release, baseline, 2),
  ];
}
