import { resolve } from 'node:path';
import { tagwright } from '../builds.js';
import { race, run } from '../measure.js';
import { repository } from '../repository.js';
import { faster, type Row } from '../table.js';
import { finding } from './versions.js';

const MAINLINE = { 'GitVersion.yml': 'strategies: [Mainline]\n' };

// A branch that was left far back makes tagwright read the whole graph.
const MODES = [
  { mode: 'default settings', files: {}, target: 40 },
  { mode: 'mainline', files: MAINLINE, target: 8 },
  { mode: 'default settings and a stale branch', files: {}, staleAt: 'v1.1.0' },
  { mode: 'mainline and a stale branch', files: MAINLINE, target: 10, staleAt: 'v1.1.0' },
];

export function gitversion(): Row[] {
  const program = process.env.BENCH_GITVERSION;
  return MODES.map(({ mode, files, target, staleAt }) => {
    const job = `\`gitversion\`, ${mode}: 10,000 commits, 1,000 merges, 200 tags`;
    if (!program) return { job, ours: 'skipped', rival: 'set BENCH_GITVERSION to the path of GitVersion 6', ratio: '' };
    const cwd = repository({ commits: 10_000, tags: 200, mergeEvery: 10 }, files as Record<string, string>);
    if (staleAt) run(cwd, ['git', 'branch', 'feature/stale', staleAt]);
    const answer = finding(/"FullSemVer": "(.*)"/);
    const [ours, rival] = race([
      { name: 'tagwright', cwd, command: tagwright('gitversion'), answer },
      { name: 'GitVersion', cwd, command: [resolve(program), '/nocache', '/nofetch'], answer },
    ]);
    if (staleAt) run(cwd, ['git', 'branch', '--delete', '--force', 'feature/stale']);
    return faster(job, ours, rival, target);
  });
}
