import * as v from 'valibot';
import { slashed } from '../../../core/text/glob.js';
import { literalPattern } from '../../../core/text/version-pattern.js';
import { carried, type Files, type Finding, leftOver, lost, retemplate } from './finding.js';
import { noteTypes, translateNoteTypes } from './note-types.js';
import { translateMessage } from './releasing.js';
import { COMMAND_TIMES } from './remedies.js';

const word = v.optional(v.string());
const flag = v.optional(v.boolean());
const versionFile = v.union([v.string(), v.object({ filename: v.string(), updater: v.optional(v.unknown()) })]);

const schema = v.looseObject({
  tagPrefix: v.optional(v.string()),
  noBumpWhenEmptyChanges: flag,
  infile: word,
  releaseCommitMessageFormat: word,
  sign: flag,
  types: v.optional(noteTypes),
  bumpFiles: v.optional(v.array(versionFile)),
  packageFiles: v.optional(v.array(versionFile)),
  scripts: v.optional(v.record(v.string(), v.string()), {}),
  skip: v.optional(v.record(v.string(), v.boolean()), {}),
  issuePrefixes: v.optional(v.array(v.string()), ['#']),
  issueUrlFormat: word,
});

const PLACEHOLDER = /\{\{(\w+)\}\}/g;
const BEFORE_COMMIT = ['postbump', 'prechangelog', 'postchangelog', 'precommit'];
const LINKS = 'links are made from the address of the remote.';
const REASONS = new Map([
  ['header', "the changelog's own title and introduction stay as they are."],
  ['prerelease', 'use --pre, or give the branch a channel under "branches".'],
  ['commitUrlFormat', LINKS],
  ['compareUrlFormat', LINKS],
  ['userUrlFormat', LINKS],
]);

/** Reads the settings of commit-and-tag-version, which are those of standard-version. */
export function* translateVersionrc(data: unknown, files: Files): Generator<Finding> {
  const written = v.parse(v.record(v.string(), v.unknown()), data);
  const entries = Object.entries(written).map(([key, value]) => [camelCase(key), value]);
  const { tagPrefix, noBumpWhenEmptyChanges, infile, releaseCommitMessageFormat, sign, types, ...others } = v.parse(
    schema,
    Object.fromEntries(entries),
  );
  const { bumpFiles, packageFiles, scripts, skip, issuePrefixes, issueUrlFormat, ...rest } = others;

  if (tagPrefix !== undefined) yield carried('tagPrefix', { tagFormat: `${tagPrefix}{version}` });
  yield carried('noBumpWhenEmptyChanges', {
    bump: noBumpWhenEmptyChanges
      ? { types: { feature: 'minor', perf: 'none', revert: 'none' } }
      : { types: { feature: 'minor' }, default: 'patch' },
  });
  if (/"version"\s*:\s*"0\./.test(files.text('package.json') ?? '')) {
    yield carried('below 1.0.0', { bump: { belowOne: { minor: 'patch' } } });
  }
  if (infile) yield carried('infile', { changelog: { file: infile } });
  if (sign) yield carried('sign', { release: { sign } });
  if (releaseCommitMessageFormat) {
    // Despite its name, {{currentTag}} is the bare version.
    const message = releaseCommitMessageFormat.replaceAll('{{currentTag}}', '{version}');
    yield translateMessage('releaseCommitMessageFormat', message);
  }
  yield* translateNoteTypes('types', types);
  if (issueUrlFormat) yield* issuePrefixes.map((prefix) => translateTicket(prefix, issueUrlFormat));
  yield* translateFiles(bumpFiles, packageFiles, files);
  yield* translateScripts(scripts);
  yield* leftOver(Object.fromEntries(Object.entries(skip).filter(([, skipped]) => skipped)), 'skip');
  yield* Object.keys(rest)
    .filter((key) => key !== '$schema')
    .map((key) => lost(key, REASONS.get(key)));
}

function camelCase(key: string): string {
  return key.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

function translateTicket(prefix: string, format: string): Finding {
  const url = retemplate(format, PLACEHOLDER, { id: '{id}', prefix });
  return url
    ? carried('issueUrlFormat', { changelog: { tickets: [{ pattern: `${literalPattern(prefix)}(\\d+)`, url }] } })
    : lost('issueUrlFormat', LINKS);
}

type VersionFile = v.InferOutput<typeof versionFile>;

/** With no `bumpFiles`, npm's own are bumped besides `packageFiles`. A listed file that is missing is passed over. */
function translateFiles(bumped: VersionFile[] | undefined, read: VersionFile[] | undefined, files: Files): Finding[] {
  if (!bumped && !read) return [];
  const listed = [...(bumped ?? ['package.json', 'package-lock.json', 'npm-shrinkwrap.json']), ...(read ?? [])];
  return listed.flatMap((file) => {
    const { filename, updater } = typeof file === 'string' ? { filename: file, updater: undefined } : file;
    if (updater) return lost(`the updater of ${filename}`, 'give the file a "key" or a "pattern" under "files".');
    const path = slashed(filename);
    return files.text(path) === undefined ? [] : carried('bumpFiles', { files: [path] });
  });
}

function* translateScripts({ posttag, ...scripts }: Record<string, string>): Generator<Finding> {
  const before = BEFORE_COMMIT.flatMap((name) => scripts[name] ?? []);
  if (before.length > 0) yield carried('scripts', { release: { before } });
  if (posttag) yield carried('scripts.posttag', { release: { after: [posttag] } });
  for (const name of Object.keys(scripts).filter((key) => !BEFORE_COMMIT.includes(key))) {
    yield lost(`scripts.${name}`, COMMAND_TIMES);
  }
}
