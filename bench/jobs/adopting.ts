import { tagwright, without } from '../builds.js';
import { type Outcome, race } from '../measure.js';
import { releasedMonorepo } from '../monorepo.js';
import { imported } from '../repository.js';
import { beside, type Row } from '../table.js';

const MOST_SECONDS = 3;
const MOST_MEGABYTES = 200;

export function init(): Row[] {
  const cwd = imported(releasedMonorepo({ commits: 10_000, packages: 60, releases: 40 }));
  const answer = ({ stdout }: Outcome): string | undefined =>
    /\d+ packages.*come out as you published/s.exec(stdout)?.[0].split(' ')[0];
  const [ours, log] = race(
    [
      // Earlier builds learn nothing from the history.
      { name: 'tagwright init', cwd, command: without('before', tagwright('init', '--dry-run')), answer },
      { name: '`git log --name-only`', cwd, command: ['git', 'log', '--name-only'] },
    ],
    '60',
  );
  const met = ours.seconds <= MOST_SECONDS && (ours.megabytes ?? 0) <= MOST_MEGABYTES;
  const target = { text: `${MOST_SECONDS} s and ${MOST_MEGABYTES} MB`, met };
  return [{ ...beside('`init --dry-run`: 60 packages, 10,000 commits', ours, log), target }];
}
