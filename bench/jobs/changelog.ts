import { tagwright } from '../builds.js';
import { type Outcome, race } from '../measure.js';
import { repository } from '../repository.js';
import { beside, faster, type Row } from '../table.js';
import { gitCliff } from '../tools.js';

export const MEDIUM = { commits: 10_000, tags: 200 };

export function changelog(): Row[] {
  const cwd = repository(MEDIUM);
  const [ours, cliff, log] = race([
    { name: 'tagwright', cwd, command: tagwright('changelog', '--all'), answer: changesByRelease },
    { name: 'git-cliff', cwd, command: gitCliff(), answer: changesByRelease },
    { name: '`git log` alone', cwd, command: ['git', 'log'] },
  ]);
  const job = 'full changelog: 10,000 commits, 200 tags';
  return [faster(job, ours, cliff, 35), beside(job, ours, log)];
}

/** Each version, with the features and fixes under it. git-cliff lists the other types too, and what is unreleased. */
function changesByRelease({ stdout }: Outcome): string {
  const releases = stdout.split(/^## \[?/m).flatMap((section) => {
    const [version] = /^\d+\.\d+\.\d+/.exec(section) ?? [];
    return version ? [`${version}: ${section.match(/change \d+/g)?.sort()}`] : [];
  });
  return releases.join('\n');
}
