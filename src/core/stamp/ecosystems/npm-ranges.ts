import { type Replacement, replacing } from '../../text/splice.js';
import { type Field, fieldsAt, type Value } from '../field.js';
import type { Move } from '../kind.js';
import { isWithin } from '../paths.js';
import { accepts, type Dialect, followRange, widenRange, withSemVer } from '../ranges.js';

const NPM: Dialect = { toNpm: withSemVer, compatible: (version) => `^${version}` };
export const INSTALLED = ['dependencies', 'devDependencies', 'optionalDependencies'];
const SECTIONS = [...INSTALLED, 'peerDependencies'];
/** A range, after any protocol and the name that an alias stands for: `workspace:@shop/core@^1.2.0`. */
const SPECIFIER = /^((workspace|npm|jsr):(?:(@?[^@]+)@)?)?([^:/]*)$/;

/** One entry of a dependency section, in the manifest or the lockfile of the project in `folder`. */
interface Dependency {
  readonly folder: string;
  readonly section: string;
  readonly name: string;
  readonly specifier: string;
}

/** The specifier that a dependency has after `moves`. Manifests and lockfiles all ask here, so they agree. */
export function followSpecifier({ folder, section, name, specifier }: Dependency, moves: readonly Move[]): string {
  const [, prefix = '', protocol, target = name, range] = SPECIFIER.exec(specifier) ?? [];
  const move = moves.find((candidate) => candidate.name === target);
  if (!move || range === undefined || !accepts(range, move.from, NPM)) return specifier;
  // A project that names itself, or the project around it, gets the published copy.
  if (protocol !== 'workspace' && isWithin(move.manifest.folder, folder)) return specifier;
  // To raise a peer's lower bound would shut users out.
  return (
    prefix + (section === 'peerDependencies' ? widenRange(range, move, NPM) : followRange(range, move, NPM, folder))
  );
}

/** Follows the dependency sections of a manifest, or of a lockfile's copy of one. */
export function followSections(project: Field, folder: string, moves: readonly Move[]): Replacement[] {
  return fieldsAt(project, SECTIONS).flatMap(({ key: section, fields }) =>
    fields.flatMap(({ key: name, value }) => followValue(value, { folder, section, name }, moves)),
  );
}

export function followValue(
  value: Value | undefined,
  dependency: Omit<Dependency, 'specifier'>,
  moves: readonly Move[],
): Replacement[] {
  const followed = value && followSpecifier({ ...dependency, specifier: value.text }, moves);
  return value && followed && followed !== value.text ? [replacing(value, followed)] : [];
}
