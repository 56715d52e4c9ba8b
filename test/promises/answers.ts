import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../support/cli.js';
import { type Build, MANIFEST, runBuild, shop } from './build.js';

/** Run in this order. Add to these, and change none: the records name them. */
const ALONE = [
  'next --json',
  'describe --json',
  'gitversion',
  'changelog --json --contributors',
  'config --json',
  'doctor --json',
  'lint --from v1.0.0 --format json',
  'lint --from v1.0.0 --strict',
  'release --dry-run --json',
  'release --json',
  'release --undo --json',
  'next --json --package none',
  'release --tag-only --dry-run --json',
  'release --no-tag --json',
  'release --ci --json',
  'changelog --all --json',
];
const IN_MONOREPO = ['next --json', 'describe --json', 'release --json'];

const CALLS = `
const { applyRelease, lintMessage, nextVersion, parseMessage, planRelease } = await import(process.argv[1]);
const plan = await planRelease();
console.log(JSON.stringify({
  parseMessage: parseMessage('feat(a)!: b\\n\\nc +semver: major\\n\\nRefs: #1'),
  lintMessage: await lintMessage('feet: walk\\nfar'),
  nextVersion: await nextVersion(),
  TagwrightError: await nextVersion({ package: 'none' }).catch((error) => ({ ...error })),
  planRelease: plan,
  applyRelease: await applyRelease(plan),
}));`;

/** The exit status and the JSON keys of each command, and the keys of what the library returns. */
export function answersOf(build: Build) {
  const alone = shop(build, { 'package.json': MANIFEST, 'CHANGELOG.md': '# Changelog\n' });
  const packages = { tagFormat: '{name}@{version}', packages: { api: { paths: ['api'] } } };
  const monorepo = shop(build, { '.tagwrightrc.json': JSON.stringify(packages) });
  const untagged = shop(build, {
    '.tagwrightrc.json': JSON.stringify({ packages: { api: { paths: ['api'], tag: false } } }),
    'api/package.json': MANIFEST,
  });
  const mistagged = shop(build);
  mistagged.tag('v1.0.1');
  const library = pathToFileURL(join(build.checkout, 'dist/index.js')).href;
  const consumer = shop(build, { 'package.json': MANIFEST });
  return [
    ...ALONE.flatMap((line) => factsOf(line, runBuild(build, alone, line))),
    ...factsOf('audit --json', runBuild(build, mistagged, 'audit --json')),
    ...IN_MONOREPO.flatMap((line) => factsOf(`${line} in a monorepo`, runBuild(build, monorepo, line))),
    ...factsOf('release --json without a tag', runBuild(build, untagged, 'release --json')),
    ...factsOf('library', run(consumer.dir, process.execPath, ['--input-type=module', '-e', CALLS, library])),
  ];
}

function factsOf(name: string, { status, stdout }: ReturnType<typeof run>) {
  const keys = stdout.startsWith('{') ? shapeOf(JSON.parse(stdout), '') : [];
  return [`exit ${status}`, ...new Set(keys)].map((fact) => `${name} gives ${fact}`);
}

/** Each key, and its type. A key that is null or empty here promises no type. */
function shapeOf(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => shapeOf(item, `${path}[]`));
  if (value === null) return [];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, part]) => [`${path}.${key}`, ...shapeOf(part, `${path}.${key}`)]);
}
