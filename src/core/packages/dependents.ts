import satisfies from 'semver/functions/satisfies.js';
import type { Config } from '../settings/config.js';
import { readVersion } from '../stamp/held-version.js';
import { isAbove } from '../version/arithmetic.js';
import type { Move, Package } from '../version/package.js';
import type { Member } from './members.js';
import type { Dependency } from './workspace.js';

type Policy = NonNullable<Config['dependents']>;

/** By the `dependents` setting, when a dependency's release releases its dependent. */
const FOLLOWS: Record<Policy, Partial<Record<Dependency['kind'], 'always' | 'out-of-range'>>> = {
  all: { runtime: 'always', dev: 'always', peer: 'out-of-range' },
  runtime: { runtime: 'always', peer: 'out-of-range' },
  'out-of-range': { runtime: 'out-of-range', peer: 'out-of-range' },
  none: {},
};

/** The packages of `released`, each with those that it follows. `all` also has the members that are never released. */
export function linkPackages(config: Config, released: readonly Member[], all: readonly Member[]): Package[] {
  const follows = FOLLOWS[config.dependents ?? 'runtime'];
  const isReleased = new Set(released);
  const keyOf = (manifest?: string, name?: string): string => `${manifest} ${name}`;
  const byName = new Map([...all, ...released].map((to) => [keyOf(to.workspace?.manifest, to.workspace?.name), to]));
  const linksOf = (from: Member): (Dependency & { to: Member })[] =>
    (from.workspace?.dependencies ?? []).flatMap((dependency) => {
      const to = byName.get(keyOf(from.workspace?.manifest, dependency.name));
      return to && to !== from && follows[dependency.kind] ? { ...dependency, to } : [];
    });

  return released.map((member) => {
    // What is shipped inside a package, and never released itself, is a part of it.
    const parts = new Set([member]);
    for (const part of parts) {
      for (const { to, kind } of linksOf(part)) if (kind === 'runtime' && !isReleased.has(to)) parts.add(to);
    }
    const links = [...parts].flatMap(linksOf).filter(({ to }) => to !== member && isReleased.has(to));
    const { dependsOn: declared, paths = [] } = member.package;
    const folders = [...parts].slice(1).map((part) => part.package.folder);
    return {
      ...member.package,
      paths: [...paths.filter((path) => !folders.includes(path.replace(/^!/, ''))), ...folders.filter(Boolean)],
      dependsOn: [...new Set([...declared, ...links.flatMap(({ to }) => to.package.name ?? [])])],
      tolerates: (name, move) =>
        !declared.includes(name) &&
        links
          .filter(({ to }) => to.package.name === name)
          .every(({ kind, range, to }) => follows[kind] !== 'always' && !leaves(range, to.workspace?.version, move)),
      losesPeer: (name, move) =>
        linksOf(member).some(
          ({ kind, range, to }) =>
            kind === 'peer' && to.package.name === name && leaves(range, to.workspace?.version, move),
        ),
    };
  });
}

/** A range that the current version does not fit either was written for a published one, and stays. */
function leaves(written: string, held: string | undefined, { from, to }: Move): boolean {
  const current = held && readVersion(held);
  const range = /^[=^~]$/.test(written) ? `${written}${current ?? '0.0.0'}` : written;
  if (!/\d/.test(range)) return false;
  if (current && !satisfies(current, range, { includePrerelease: true })) return false;
  if (!current || !from || !isAbove(current, from)) return !satisfies(to, range);
  // A release commit that waits for its tags has moved the range along with the version.
  const before = range.replace(current, from);
  return !satisfies(to, before) || !satisfies(from, before, { includePrerelease: true });
}
