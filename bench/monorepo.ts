import semver from 'semver';
import { data, packageName, signatureOf } from './history.js';

interface Shape {
  readonly commits: number;
  readonly packages: number;
  readonly releases: number;
}

interface Part {
  readonly name: string;
  readonly needs?: Part;
  version: string;
  changelog: string;
  waiting: string[];
}

const TYPES = ['fix', 'chore', 'docs', 'feat', 'test', 'deps', 'refactor', 'chore', 'ci', 'fix', 'build'];
const BUMPING = /^(?:feat|fix|deps):/;
const FAMILY = 6;

/**
 * The input of `git fast-import` for workspaces that another tool has released, with a tag for each package. Its
 * releases show a type of its own, dependents that follow, and a constant beside each manifest. The last package is
 * never changed, so that all of the history counts.
 */
export function releasedMonorepo({ commits, packages, releases }: Shape): string {
  const parts: Part[] = [];
  for (let index = 0; index < packages; index++) {
    const needs = index % FAMILY > 0 && index < packages - 1 ? parts[index - (index % FAMILY)] : undefined;
    parts.push({ name: packageName(index), needs, version: '1.0.0', changelog: '', waiting: [] });
  }
  const stretch = Math.floor(commits / (releases - 0.5));
  const root = file('package.json', JSON.stringify({ private: true, workspaces: ['packages/*'] }));
  const stream: string[] = [];
  for (let number = 1; number <= commits; number++) {
    if (number % stretch === 1) {
      const released = number === 1 ? parts : bump(parts);
      const tags = released.map(({ name, version }) => `reset refs/tags/${name}-v${version}\nfrom :${number}\n`);
      stream.push(commitOf(number, 'chore: release main'), root, ...released.flatMap(filesOf), ...tags);
    } else {
      const part = parts[number % (packages - 1)] as Part;
      const message = `${TYPES[(number + Math.floor(number / 100)) % TYPES.length]}: make change ${number}`;
      if (BUMPING.test(message)) part.waiting.push(message);
      stream.push(
        commitOf(number, message),
        file(`packages/${part.name}/file-${number % 13}.js`, `export default ${number};`),
      );
    }
  }
  return stream.join('');
}

/** The same for workspaces that were released together, and have each had one fix since. */
export function fixedMonorepo(packages: number): string {
  const names = Array.from({ length: packages }, (_, index) => packageName(index));
  const root = { private: true, workspaces: ['packages/*'], tagwright: { packages: 'workspaces' } };
  return [
    commitOf(1, 'chore: start'),
    file('package.json', JSON.stringify(root)),
    ...names.map((name) => file(`packages/${name}/package.json`, JSON.stringify({ name, version: '1.0.0' }))),
    ...names.map((name) => `reset refs/tags/${name}@1.0.0\nfrom :1\n`),
    ...names.map((name, index) => commitOf(index + 2, `fix: mend ${name}`) + file(`packages/${name}/index.js`, '')),
  ].join('');
}

function commitOf(number: number, message: string): string {
  return `commit refs/heads/main\nmark :${number}\ncommitter ${signatureOf(number)}\n${data(message)}`;
}

function bump(parts: readonly Part[]): Part[] {
  const due = parts.filter(({ waiting, needs }) => waiting.length > 0 || needs?.waiting.length);
  for (const part of due) {
    const level = part.waiting.some((message) => message.startsWith('feat')) ? 'minor' : 'patch';
    part.version = semver.inc(part.version, level) ?? part.version;
    const entries = part.waiting.map((message) => `* ${message.replace(BUMPING, '').trim()}\n`);
    part.changelog = `## ${part.version}\n\n${entries.join('')}\n${part.changelog}`;
    part.waiting = [];
  }
  return due;
}

function filesOf({ name, version, needs, changelog }: Part): string[] {
  const dependencies = needs && { [needs.name]: `^${needs.version}` };
  return [
    file(`packages/${name}/package.json`, JSON.stringify({ name, version, dependencies }, null, 2)),
    file(`packages/${name}/about.js`, `export const VERSION = '${version}';`),
    file(`packages/${name}/CHANGELOG.md`, `# Changelog\n\n${changelog}`),
  ];
}

function file(path: string, text: string): string {
  return `M 100644 inline ${path}\n${data(text)}`;
}
