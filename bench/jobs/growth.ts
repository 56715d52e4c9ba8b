import { tagwright, without } from '../builds.js';
import { race } from '../measure.js';
import { repository } from '../repository.js';
import { beside, type Row } from '../table.js';
import { MEDIUM } from './changelog.js';
import { LARGE } from './versions.js';

const MOST_MEGABYTES = 200;
const FACTOR = LARGE.commits / MEDIUM.commits;

export function growth(): Row[] {
  const released = [repository(MEDIUM), repository(LARGE)] as const;
  // With no tag to stop at, every commit is read and weighed.
  const untagged = [repository({ ...MEDIUM, tags: 0 }), repository({ ...LARGE, tags: 0 })] as const;
  return [
    grow('`next`', released, ['next']),
    grow('`next` with no tag', untagged, ['next']),
    grow('`release --dry-run`', released, ['release', '--dry-run']),
    grow('`release --dry-run` with no tag', untagged, ['release', '--dry-run']),
    grow('`changelog --all`', released, ['changelog', '--all']),
    grow('`audit`', released, ['audit']),
  ];
}

function grow(job: string, [smaller, larger]: readonly [string, string], args: readonly string[]): Row {
  const command = without('executable', tagwright(...args));
  const [small, large] = race([
    { name: '10,000 commits', cwd: smaller, command },
    { name: '100,000 commits', cwd: larger, command },
  ]);
  const isLinear = large.seconds <= small.seconds * FACTOR;
  const target =
    large.megabytes === undefined
      ? { text: `within ${FACTOR}×`, met: isLinear }
      : { text: `within ${FACTOR}× and ${MOST_MEGABYTES} MB`, met: isLinear && large.megabytes < MOST_MEGABYTES };
  return { ...beside(`${job}: 100,000 commits`, large, small), target };
}
