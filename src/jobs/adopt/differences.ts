import { isObject } from '../../core/text/is-object.js';
import { hasSameTags, type Proof } from './prove.js';

const SHOWN = 3;

/** "a, b, c and 4 more". */
export function someOf(items: readonly string[], shown = SHOWN): string {
  return items.length > shown + 1
    ? `${items.slice(0, shown).join(', ')} and ${items.length - shown} more`
    : items.join(', ');
}

/** How the files of a release would have been other than they were published. */
export function fileDifferences({ missing, extra, unlike }: Proof): string[] {
  return [
    missing.length > 0 && `${someOf(missing)} would be left behind`,
    extra.length > 0 && `${someOf(extra)} would be written too`,
    unlike.length > 0 && `${someOf(unlike)} would get other versions`,
  ].filter((text) => text !== false);
}

/** One line for a release that does not come out as it was published. */
export function describeDifference(proof: Proof): string {
  return `${someOf(proof.tags, 1)}: ${[...tagDifferences(proof), ...fileDifferences(proof)].join('; ')}`;
}

function tagDifferences(proof: Proof): string[] {
  const { tags, planned, refusal } = proof;
  if (refusal) return [`it would be refused. ${refusal}`];
  if (hasSameTags(proof)) return [];
  if (planned.length === 0) return ['no commit calls for it, so it would need --as'];
  const [lacking, added] = [tags.filter((tag) => !planned.includes(tag)), planned.filter((tag) => !tags.includes(tag))];
  if (tags.length === 1 && planned.length === 1) return [`its commits call for ${planned[0]}`];
  return [
    lacking.length > 0 && `${someOf(lacking)} would not be tagged`,
    added.length > 0 && `${someOf(added)} would be tagged`,
  ].filter((text) => text !== false);
}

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
