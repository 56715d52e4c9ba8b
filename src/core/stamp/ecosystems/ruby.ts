import { type Replacement, replacing } from '../../text/splice.js';
import { matchesOf } from '../../text/version-pattern.js';
import { withoutMetadata } from '../../version/formats/ecosystems.js';
import { partOf, type Value } from '../field.js';
import type { Ecosystem, FileKind, Move, VersionFile } from '../kind.js';
import { accepts, type Dialect, followRange, withSemVer } from '../ranges.js';

const CONSTANT = /^[ \t]*(?:\w+::)*(?:VERSION|Version)[ \t]*(?:\|\|)?=[ \t]*["'](\d[^"'#\r\n]*)["']/dgm;
const ATTRIBUTE = /^[ \t]*\w+\.version[ \t]*=[ \t]*["'](\d[^"'#\r\n]*)["']/dgm;
const VARIABLE = /^[ \t]*version[ \t]*=[ \t]*["'](\d[^"'#\r\n]*)["']/dgm;
const DEPENDENCY = /^([ \t]*\w+\.add_(?:\w+_)?dependency[ \t(]*["']([\w.-]+)["'])(.*)/gm;
/** The gems that a lockfile takes from folders, each with what it requires. */
const PATH_SECTION = /^(PATH *(?:(?:\r\n?|\n) +\S.*)*)/dgm;
const LOCKED_GEM = /^( +([\w.-]+) \()([^)\r\n]+)\)(!?)[ \t]*$/gm;

/** `~> 1.2` lets the minor rise, and `~> 1.2.3` the patch. */
const GEMS: Dialect = {
  toNpm: (range) =>
    withSemVer(range)
      .replace(/!= *[^,]*/g, '')
      .replace(/~> *(\d+)\.(\d+)(?![\d.])/g, '>=$1.$2 $1.x')
      .replaceAll('~>', '~')
      .replaceAll(',', ' '),
  compatible: (version) => `~> ${version}`,
  takesPreReleases: true,
};

const gemspec: FileKind = {
  name: /\.gemspec$/,
  spell: toGem,
  project: nameOf,
  slots: (file) =>
    [ATTRIBUTE, VARIABLE, CONSTANT]
      .flatMap((place) => matchesOf(file.text, place))
      .slice(0, 1)
      .map((value) => ({ value, name: nameOf(file) })),
  leads(file) {
    const named = matchesOf(file.text, /["'](?:#\{\w+\})?\/?([\w./-]*version(?:\.rb|\.txt)?)["']/dgi);
    // Beside __FILE__, a first `..` only leads out of the gemspec itself.
    const places = (path: string): string[] => [path.replace(/^\.\.\//, ''), path, `lib/${path}`];
    const name = nameOf(file);
    const usual = [name, name.replaceAll('-', '/'), name.replaceAll('-', '_')].map((path) => `lib/${path}`);
    return [
      ...named.map(({ text }) => places(text).flatMap((path) => [`${path}.rb`, path])),
      [...usual.map((path) => `${path}/version.rb`), ...usual.map((path) => `${path}.rb`)],
    ];
  },
  guesses: () => ['lib/**/version.rb', '!**/vendor*/**'],
  follow: ({ text }, moves) =>
    [...text.matchAll(DEPENDENCY)].flatMap(({ 1: lead = '', 2: name, 3: rest = '', index }) => {
      const bounds = matchesOf(rest.replace(/\s#\s.*/, ''), /["']([<>=~! ]*\d[\w.]*)["']/dg);
      const move = moves.find((candidate) => candidate.name === name);
      return move ? followBounds(bounds, index + lead.length, move) : [];
    }),
};

const sourceFile: FileKind = {
  name: /\.rb$/,
  onlyNamed: true,
  spell: toGem,
  slots: ({ text }) =>
    matchesOf(text, CONSTANT)
      .slice(0, 1)
      .map((value) => ({ value })),
};

const lock: FileKind = {
  name: /^(Gemfile\.lock|gems\.locked)$/,
  follow({ text }, moves) {
    const sections = matchesOf(text, PATH_SECTION);
    const local = moves.filter(({ name }) =>
      sections.some((section) => section.text.split(/[\r\n]/).some((line) => line.startsWith(`    ${name} (`))),
    );
    return [...text.matchAll(LOCKED_GEM)].flatMap(({ 1: lead = '', 2: name, 3: written = '', 4: inGemfile, index }) => {
      const move = local.find((candidate) => candidate.name === name);
      if (!move || inGemfile) return [];
      const start = index + lead.length;
      // A gem's own line, or its line under CHECKSUMS. A platform may follow the version.
      if (/^\d/.test(written)) return replacing(partOf({ start }, 0, written.replace(/-.*/, '')), move.to);
      const isOurs = sections.some((section) => section.start <= index && index < section.end);
      return isOurs ? followBounds(matchesOf(written, /([^ ,][^,]*)/dg), start, move) : [];
    });
  },
};

export const ruby: Ecosystem = [gemspec, sourceFile, lock];

/** A gem's version has no hyphens, and a letter is what makes it a pre-release. */
function toGem(version: string): string {
  return withoutMetadata(version)
    .replace(/^([\d.]+)-(?=\d)/, '$1.pre.')
    .replace(/-+/g, '.');
}

function nameOf({ path, text }: VersionFile): string {
  return /^[ \t]*\w+\.name[ \t]*=[ \t]*["']([\w.-]+)["']/m.exec(text)?.[1] ?? path.replace(/^.*\/|\.gemspec$/g, '');
}

/** The bounds of one requirement, whose places count from `start`. Manifests and lockfiles both ask here. */
function followBounds(bounds: readonly Value[], start: number, move: Move): Replacement[] {
  if (!accepts(bounds.map(({ text }) => text).join(', '), move.from, GEMS)) return [];
  return bounds.map((bound) =>
    replacing(partOf({ start }, bound.start, bound.text), followRange(bound.text, move, GEMS)),
  );
}
