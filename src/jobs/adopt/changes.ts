import { isObject } from '../../core/text/is-object.js';

/** Each setting that differs, as `"key": value`. */
export function describeChanges(from: unknown, to: unknown, path: readonly string[] = []): string[] {
  if (JSON.stringify(from) === JSON.stringify(to)) return [];
  if (!isObject(to) || (path.length > 0 && !isObject(from))) {
    return [to === undefined ? `no "${path.join('.')}"` : `"${path.join('.')}": ${JSON.stringify(to)}`];
  }
  const [before, after] = [new Map(Object.entries(from ?? {})), new Map(Object.entries(to))];
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((key) =>
    describeChanges(before.get(key), after.get(key), [...path, key]),
  );
}
