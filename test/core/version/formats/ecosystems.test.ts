import { readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import semver from 'semver';
import { describe, expect, it } from 'vitest';
import { branchLabel } from '../../../../src/core/version/formats/label.js';
import { namedFormats } from '../../../../src/core/version/formats/named.js';
import { hasTool, run } from '../../../support/cli.js';
import { scratchFolder } from '../../../support/repository.js';

const commit = { hash: '3f9a7c1d00112233445566778899aabbccddeeff', time: Date.UTC(2025, 6, 30, 19, 6, 41) / 1000 };
const formatsOf = (version: string, branch = 'main') => namedFormats({ version, branch, commit });

const BRANCHES = ['main', 'feature/ABC-12_x', '007', 'ü/ß', '-x', 'a$(x)', 'final', 'sp', 'fix/2', 'x'.repeat(90)];

/** Each is what one branch builds and releases, oldest first. */
const LIFETIMES = [
  ...BRANCHES.map(branchLabel).map((label) => ['1.4.2', ...[1, 9, 10, 100].map((n) => `1.4.3-${label}.${n}`), '1.4.3']),
  ['1.5.0-main.3', '1.5.0-rc.1', '1.5.0-rc.1.main.9', '1.5.0-rc.1.main.10', '1.5.0-rc.2', '1.5.0-rc.10', '1.5.0'],
  ...['alpha', 'beta', 'rc', 'next'].map((channel) => [
    '1.9.0',
    ...['0.2', '0.10', '1', '1.11', '1.100', '2', '10'].map((numbers) => `1.10.0-${channel}.${numbers}`),
    '1.10.0',
  ]),
  ['2.0.0-alpha.7', '2.0.0-beta.1', '2.0.0-rc.1', '2.0.0'],
  // What a branch workflow gives.
  ['2.0.0', '2.0.1-1', '2.0.1-2', '2.0.1-10', '2.0.1'],
  ['2.0.0', '2.0.1-PullRequest12.9', '2.0.1-PullRequest12.10', '2.0.1'],
];

const PYTHON = `
try: from packaging.version import Version
except ImportError: from pip._vendor.packaging.version import Version`;
const COMPOSER = `require 'Composer/Semver/autoload.php';`;

/** Asks an ecosystem's own parser whether the first of each pair is below the second, and then the other way round. */
function expectAscending(format: string, areBelow: (pairs: string[][]) => boolean[]) {
  const pairs = LIFETIMES.flatMap((versions) => {
    const spelt = versions.map((version) => formatsOf(version)[format] ?? '');
    return spelt.slice(1).map((later, index) => [spelt[index] ?? '', later]);
  });
  const asked = [...pairs, ...pairs.map((pair) => pair.toReversed())];
  const answers = areBelow(asked);
  expect(asked.filter((_, index) => answers[index])).toEqual(pairs);
}

function ask(program: string, args: string[], pairs: string[][] = []) {
  const input = pairs.map((pair) => `${pair.join(' ')}\n`).join('');
  const { status, stdout, stderr } = run(scratchFolder(), program, args, { input });
  expect(status, stderr + stdout).toBe(0);
  return stdout.trim().split(/\r?\n/);
}

const truths = (lines: string[]) => lines.map((line) => /^true$/i.test(line));

describe('the builds of a branch are valid, and sort in order, for', () => {
  it('SemVer', () => expectAscending('SemVer', (pairs) => pairs.map(([a = '', b = '']) => semver.lt(a, b))));

  it.skipIf(!hasTool('python3', ['-c', PYTHON]))("Python's packaging", () => {
    const script = `${PYTHON}
import sys
for a, b in map(str.split, sys.stdin):
    assert str(Version(a)) == a, a
    print(Version(a) < Version(b))`;
    expectAscending('Pep440', (pairs) => truths(ask('python3', ['-c', script], pairs)));
  });

  it.skipIf(!hasTool('dotnet'))('NuGet', { timeout: 120_000 }, () => {
    const [, version = '', sdks = ''] = /^(\S+) \[(.+)\]/.exec(ask('dotnet', ['--list-sdks']).at(-1) ?? '') ?? [];
    const script = join(scratchFolder(), 'compare.fsx');
    expectAscending('NuGet', (pairs) => {
      const lines = [
        `#r @"${join(sdks, version, 'NuGet.Versioning.dll')}"`,
        `for pair in "${pairs.map((pair) => pair.join(' ')).join(',')}".Split(',') do`,
        `  let both = pair.Split(' ') |> Array.map NuGet.Versioning.NuGetVersion.Parse`,
        '  printfn "%b" (both.[0].CompareTo(both.[1]) < 0)',
      ];
      writeFileSync(script, lines.join('\n'));
      return truths(ask('dotnet', ['fsi', script]).filter((line) => /^(true|false)$/.test(line)));
    });
  });

  it.skipIf(!hasTool('mvn'))('Maven', { timeout: 120_000 }, () => {
    const lib = join(/Maven home: (.+)/.exec(ask('mvn', ['--version']).join('\n'))?.[1] ?? '', 'lib');
    const jars = readdirSync(lib).filter((name) => /^(maven-artifact|commons-lang)/.test(name));
    const main = [
      '-cp',
      jars.map((jar) => join(lib, jar)).join(delimiter),
      'org.apache.maven.artifact.versioning.ComparableVersion',
    ];
    expectAscending('Maven', (pairs) => {
      // It compares each argument with the one before.
      const verdicts = ask('java', [...main, ...pairs.flat()]).filter((line) => /^ +\S+ (<|>|==) \S+$/.test(line));
      return pairs.map((_, index) => verdicts[index * 2]?.includes(' < ') ?? false);
    });
  });

  it.skipIf(!hasTool('dpkg'))('dpkg', () => {
    const script = `while read a b; do
      dpkg --validate-version "$a" || exit 1
      if dpkg --compare-versions "$a" lt "$b"; then echo true; else echo false; fi
    done`;
    expectAscending('Debian', (pairs) => truths(ask('sh', ['-c', script], pairs)));
  });

  it.skipIf(!hasTool('php', ['-r', COMPOSER]))('Composer', () => {
    const script = `${COMPOSER} $parser = new Composer\\Semver\\VersionParser;
      while ($line = fgets(STDIN)) {
        [$a, $b] = array_map([$parser, 'normalize'], explode(' ', trim($line)));
        echo Composer\\Semver\\Comparator::lessThan($a, $b) ? "true\\n" : "false\\n";
      }`;
    expectAscending('Composer', (pairs) => truths(ask('php', ['-r', script], pairs)));
  });
});

it('spells one build in every format', () => {
  expect(formatsOf('1.5.0-feature-login.3', 'feature/login')).toEqual({
    SemVer: '1.5.0-feature-login.3',
    Pep440: '1.5.0.dev3',
    NuGet: '1.5.0-feature-login.3',
    Maven: '1.5.0-alpha.0.3-feature-login',
    Composer: '1.5.0-alpha.0.3+feature-login',
    Docker: '1.5.0-feature-login.3',
    Debian: '1.5.0~feature.login.3',
    Source: 'feature-login-202507301906-3f9a7c1d',
    Calendar: '2025.07.30.19.06.3f9a7c1d',
  });
});

it.each([
  ['1.5.0-alpha.1', '1.5.0a1'],
  ['1.5.0-RC2', '1.5.0rc2'],
  ['1.5.0-beta', '1.5.0b0'],
  ['1.5.0-beta.1.7', '1.5.0b2.dev7'],
  ['1.5.0-next.4', '1.5.0.dev4'],
])('spells %s as %s for Python', (version, spelt) => expect(formatsOf(version).Pep440).toBe(spelt));

it("keeps a workflow's long label within the limits of nuget.org and Docker", () => {
  const { NuGet, Docker } = formatsOf(`10.20.30-${'long-name'.repeat(20)}.1234`);
  expect(NuGet).toMatch(/^.{1,59}\.1234$/);
  expect(Docker).toMatch(/^\w[\w.-]{0,122}\.1234$/);
});

it.each([
  ['feature/Log in', 'feature-log-in'],
  ['pull/12/merge', 'pr-12'],
  ['a$(x)', 'a-x'],
  ['-x', 'x'],
  ['007', 'branch-007'],
  ['café', 'cafe'],
  ['one\ntwo', 'one-two'],
  [undefined, 'detached'],
])('labels the branch %j as %s', (branch, label) => expect(branchLabel(branch)).toBe(label));

it.each([
  ['機能/検索', '機能/設定'],
  ['dependabot/npm_and_yarn/typescript-5.9.2', 'dependabot/npm_and_yarn/typescript-5.9.3'],
])('tells %s from %s, though the label cannot hold the difference', (one, other) => {
  expect(branchLabel(one)).not.toBe(branchLabel(other));
  expect(branchLabel(one)).toMatch(/^[a-z][a-z\d-]{0,31}$/);
});
