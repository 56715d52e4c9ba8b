import * as v from 'valibot';
import { literalPattern } from '../../../core/text/version-pattern.js';
import { carried, type Finding, leftOver, lost } from './finding.js';
import { MESSAGE_START } from './patterns.js';

const words = v.nullish(v.array(v.pipe(v.union([v.string(), v.number()]), v.transform(String))), []);
const part = v.pipe(v.nullish(v.union([v.number(), v.string()]), 0), v.transform(Number));

const schema = v.looseObject({
  wording: v.looseObject({ major: words, minor: words, patch: words, release: words }),
  force: v.nullish(v.looseObject({ major: part, minor: part, patch: part }), {}),
  blacklist: words,
  tag_prefixes: words,
});

/** Reads the semver.yaml of semver-generator, where keywords bump and every commit counts. */
export function* translateSemverGenerator(data: unknown): Generator<Finding> {
  // "version" is that of the file's format.
  const { wording, force, blacklist, tag_prefixes: prefixes, version: _, ...rest } = v.parse(schema, data);
  const { major, minor, patch, release, ...otherWording } = wording;
  const { major: first, minor: second, patch: third, strict, existing, ...otherForce } = force;

  yield carried('force.strict', { style: 'any', bump: { count: 'each', default: strict ? 'none' : 'patch' } });
  const unless = blacklist.length > 0 ? String.raw`${MESSAGE_START}(?![\s\S]*${anyOf(blacklist)})[\s\S]*?` : '';
  for (const [bump, keywords] of Object.entries({ major, minor, patch })) {
    const pattern = String.raw`${unless}(?<!\w)${anyOf(keywords)}`;
    if (keywords.length > 0) yield carried(`wording.${bump}`, { bump: { patterns: { [bump]: [pattern] } } });
  }
  // It leaves merge commits out.
  if (!strict) yield carried('force.strict', { bump: { patterns: { none: [`${MESSAGE_START}Merge `] } } });
  if (first || second || third) yield carried('force', { initialVersion: `${first}.${second}.${third}` });
  if (prefixes.length === 1) yield carried('tag_prefixes', { tagFormat: `${prefixes[0]}{version}` });

  yield lost('wording', 'a keyword must start a word here, with no fuzzy match. feat:, fix: and breaks bump too.');
  yield lost('the arithmetic', 'a commit bumps once here, and a minor or a major ends in .0, not in .1.');
  if (!existing)
    yield lost('force.existing', 'counting always starts at the last release tag. Tag the current version.');
  if (release.length > 0) yield lost('wording.release', 'use --pre rc, or give a branch a channel under "branches".');
  if (prefixes.length > 1) yield lost('tag_prefixes', 'for several kinds of tag, set "packages" and "tagFormat".');
  yield* [...leftOver(otherWording, 'wording'), ...leftOver(otherForce, 'force'), ...leftOver(rest)];
}

function anyOf(keywords: readonly string[]): string {
  return `(?:${keywords.map(literalPattern).join('|')})`;
}
