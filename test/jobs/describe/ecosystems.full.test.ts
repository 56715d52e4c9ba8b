import { readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectAscending } from '../../core/version/formats/lifetimes.js';
import { hasTool, run } from '../../support/cli.js';
import { scratchFolder } from '../../support/repository.js';

const PYTHON = `
try: from packaging.version import Version
except ImportError: from pip._vendor.packaging.version import Version`;
const COMPOSER = `require 'Composer/Semver/autoload.php';`;

function ask(program: string, args: string[], pairs: string[][] = []) {
  const input = pairs.map((pair) => `${pair.join(' ')}\n`).join('');
  const { status, stdout, stderr } = run(scratchFolder(), program, args, { input });
  expect(status, stderr + stdout).toBe(0);
  return stdout.trim().split(/\r?\n/);
}

const truths = (lines: string[]) => lines.map((line) => /^true$/i.test(line));

describe('the builds of a branch are valid, and sort in order, for', () => {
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
