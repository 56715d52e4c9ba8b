import { replacing } from '../../text/splice.js';
import { matchesOf } from '../../text/version-pattern.js';
import { withoutMetadata } from '../../version/formats/ecosystems.js';
import { fieldsAt, has, partOf, textAt, type Value, valuesAt } from '../field.js';
import type { Ecosystem, FileKind, Slot } from '../kind.js';
import { accepts, type Dialect, followRange, withSemVer } from '../ranges.js';

const PUB: Dialect = { toNpm: withSemVer, compatible: (version) => `^${version}` };

const pubspec: FileKind = {
  name: /^pubspec\.yaml$/,
  syntax: 'yaml',
  slots: ({ root }) => valuesAt(root, 'version').flatMap((value) => slotsOf(value, textAt(root, 'name'))),
  guesses: () => ['lib/src/version.dart'],
  members: ({ root }) => valuesAt(root, 'workspace', '*').map(({ text }) => text),
  follow({ root, folder }, moves, others) {
    // Outside a workspace, a sibling comes from the registry like any other package.
    const isLinked = has(root, ['resolution', 'workspace']) || others.some(({ path }) => path.endsWith('melos.yaml'));
    return fieldsAt(root, isLinked ? ['dependencies', 'dev_dependencies'] : [], '*').flatMap((dependency) => {
      const move = moves.find(({ name }) => name === dependency.key);
      const range = dependency.value ?? valuesAt(dependency, 'version')[0];
      return move && range && accepts(range.text, move.from, PUB)
        ? replacing(range, followRange(range.text, move, PUB, folder))
        : [];
    });
  },
};

const melos: FileKind = {
  name: /^melos\.yaml$/,
  syntax: 'yaml',
  members: ({ root }) => valuesAt(root, 'packages', '*').map(({ text }) => text),
};

/** As the build_version package writes it. */
const sourceFile: FileKind = {
  name: /^version\.dart$/,
  onlyNamed: true,
  slots: ({ text }) =>
    matchesOf(text, /^(?:const|final) (?:String )?\w*[vV]ersion =\s*["'](\d[^"'+]*)/dgm).map((value) => ({ value })),
};

export const dart: Ecosystem = [pubspec, melos, sourceFile];

/** The 45 of `1.2.0+45` is an app's build number. The stores want a higher one with each new version. */
function slotsOf(value: Value, name: string | undefined): Slot[] {
  const [, holds, build] = /^([^+]+)\+(\d+)$/.exec(value.text) ?? [];
  if (!holds || !build) return [{ value, name }];
  const raised = String(BigInt(build) + 1n).padStart(build.length, '0');
  return [
    { value: partOf(value, 0, holds), name, spell: withoutMetadata },
    {
      value: partOf(value, holds.length + 1, build),
      holds,
      spell: (version) => (withoutMetadata(version) === holds ? build : raised),
    },
  ];
}
