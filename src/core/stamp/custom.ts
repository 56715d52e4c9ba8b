import type { FileSetting } from '../settings/files.js';
import { matchesOf, versionPattern } from '../text/version-pattern.js';
import { toPep440 } from '../version/formats/pep440.js';
import { plainFile } from './ecosystems/plain.js';
import { type Field, type Value, valuesAt } from './field.js';
import type { FileKind } from './kind.js';
import { kindOf } from './kinds.js';
import { assembly, core, minor, type Spelling } from './spelling.js';
import { syntaxOf } from './syntax/load.js';

const ANY_NAME = /^/;

const SPELLINGS: Readonly<Record<NonNullable<FileSetting['format']>, Spelling>> = {
  semver: (version) => version,
  pep440: toPep440,
  core,
  minor,
  assembly,
};

/** How to find the version in a file that the configuration names, or that a manifest leads to. */
export function configuredKind(path: string, { key, pattern, format }: Omit<FileSetting, 'path'> = {}): FileKind {
  const known = kindOf(path);
  const spell = format ? SPELLINGS[format] : known?.spell;
  const expression = pattern && versionPattern(pattern);
  if (expression) {
    const copy = pattern.includes('{current}');
    return {
      name: ANY_NAME,
      spell,
      unmarked: true,
      slots: ({ text }) => matchesOf(text, expression).map((value) => ({ value, copy })),
    };
  }
  if (key) return { ...byKey(path, key, known), spell, unmarked: true };
  return { ...(known?.slots ? known : syntaxOf(path) ? byKey(path, 'version') : plainFile), spell };
}

/** Where the key leads to a manifest's own version, lockfiles and dependents still follow. */
function byKey(path: string, key: string, known?: FileKind): FileKind {
  const steps = key.replace(/\[(\d+|\*)\]/g, '.$1').replace(/^\$?\./, '');
  return {
    name: ANY_NAME,
    syntax: known?.syntax ?? syntaxOf(path),
    slots(file) {
      const own = known?.slots?.(file) ?? [];
      return valuesByKey(file.root, steps).flatMap((value) => {
        const parts = own.filter((slot) => value.start <= slot.value.start && slot.value.end <= value.end);
        return parts.length > 1 ? parts : { value, name: parts[0]?.name };
      });
    },
  };
}

/** A key may hold dots itself, as `app.version` does in a properties file, so each way of reading the path is tried. */
function valuesByKey(from: Field, path: string): Value[] {
  const deeper = from.fields.flatMap((field) => {
    const step = [field.key, '*'].find((key) => path.startsWith(`${key}.`));
    return step === undefined ? [] : valuesByKey(field, path.slice(step.length + 1));
  });
  return [...valuesAt(from, path), ...deeper];
}
