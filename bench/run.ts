// npm run bench [JOB...] prints a Markdown table. It fails where a tool's answer differs, not where a target is missed.
// With BENCH_BEFORE=path/to/a/built/checkout, that build runs in the same turns.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { init } from './jobs/adopting.js';
import { changelog } from './jobs/changelog.js';
import { commit } from './jobs/committing.js';
import { gitversion } from './jobs/gitversion.js';
import { growth } from './jobs/growth.js';
import { hook, lint } from './jobs/messages.js';
import { packages } from './jobs/packages.js';
import { push } from './jobs/pushing.js';
import { size } from './jobs/size.js';
import { next, release } from './jobs/versions.js';
import { npm } from './npm.js';
import { TABLE_HEAD, tableLine } from './table.js';
import { BENCH, ROOT } from './tools.js';

const JOBS = new Map(
  Object.entries({ hook, commit, lint, next, release, changelog, packages, push, init, gitversion, growth, size }),
);

const names = process.argv.slice(2);
const unknown = names.find((name) => !JOBS.has(name));
if (unknown) {
  console.error(`There is no job "${unknown}". The jobs are: ${[...JOBS.keys()].join(', ')}`);
  process.exit(2);
}

// A lockfile would hold git-cliff's binary only for the platforms that its registry had, so package.json pins instead.
npm(BENCH, 'install', '--no-package-lock', '--ignore-scripts');
npm(ROOT, 'run', 'build:standalone');
const git = execFileSync('git', ['--version'], { encoding: 'utf8' }).trim();
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, ${process.platform}, Node ${process.version}, ${git}\n`);
console.log(TABLE_HEAD);
for (const [name, job] of JOBS) {
  if (names.length > 0 && !names.includes(name)) continue;
  try {
    for (const row of job()) console.log(tableLine(row));
  } catch (error) {
    console.error(`The job "${name}" failed: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
