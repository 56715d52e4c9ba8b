import * as v from 'valibot';
import { literalPattern } from '../../../../core/text/version-pattern.js';
import { carried, type Files, type Finding, leftOver, lost, retemplate } from '../finding.js';
import { noteTypes, translateNoteTypes } from '../note-types.js';
import { translateCommand, translateMessage } from '../releasing.js';
import { NO_PLUGINS, NO_REGISTRY, OWN_MESSAGES } from '../remedies.js';
import { rulesSchema, translateRules } from './rules.js';

export type Options = Readonly<Record<string, unknown>>;

type Translator = (options: Options, files: Files) => Iterable<Finding> | AsyncIterable<Finding>;

export const PLACEHOLDER = /(?:\$\{|<%=)([^}%]*)(?:\}|%>)/g;

/** The options that may stand at the top, for every plugin. */
export const SHARED_OPTIONS = ['preset', 'presetConfig', 'parserOpts', 'releaseRules', 'changelogFile', 'message'];

const PUBLISH = 'use "release --push --publish". It uploads no assets, and comments on no issue.';

const TRANSLATORS = new Map<string, Translator>([
  ['commit-analyzer', commitAnalyzer],
  ['release-notes-generator', notesGenerator],
  ['changelog', changelog],
  ['git', git],
  ['exec', exec],
  ['github', () => [lost('@semantic-release/github', PUBLISH)]],
  ['gitlab', () => [lost('@semantic-release/gitlab', PUBLISH)]],
  ['npm', npm],
]);

export function translatePlugin(name: string, options: Options, files: Files): ReturnType<Translator> {
  const translate = TRANSLATORS.get(name.replace(/^@semantic-release\//, ''));
  return translate?.(options, files) ?? [lost(name, NO_PLUGINS)];
}

async function* commitAnalyzer(options: Options, files: Files): AsyncGenerator<Finding> {
  const { preset = 'angular', releaseRules = [], parserOpts = {} } = options;
  if (preset === 'angular') {
    yield lost('the angular preset', 'it passes over "feat!:" and "BREAKING-CHANGE:", which are breaks here.');
  } else if (preset !== 'conventionalcommits') {
    yield lost(`the ${String(preset)} preset`, OWN_MESSAGES);
  }
  yield* translateRules(
    v.parse(rulesSchema, typeof releaseRules === 'string' ? await files.module(releaseRules) : releaseRules),
  );
  const { noteKeywords, ...rest } = v.parse(
    v.looseObject({ noteKeywords: v.optional(v.array(v.string()), []) }),
    parserOpts,
  );
  const major = noteKeywords
    .filter((word) => !/^BREAKING[ -]CHANGE$/.test(word))
    .map((word) => `\\n${literalPattern(word)}:`);
  if (major.length > 0) yield carried('parserOpts.noteKeywords', { bump: { patterns: { major } } });
  yield* leftOver(rest, 'parserOpts');
  yield* unread(options, 'commit-analyzer');
}

function* notesGenerator({ writerOpts, ...options }: Options): Generator<Finding> {
  const { types, ...rest } = v.parse(v.looseObject({ types: v.optional(noteTypes) }), options.presetConfig ?? {});
  // Another preset, or a transform, may list any type.
  const isKnown = !writerOpts && /^(?:angular|conventionalcommits)$/.test(String(options.preset ?? 'angular'));
  if (types || isKnown) yield* translateNoteTypes('presetConfig.types', types);
  if (writerOpts) yield lost('writerOpts', 'shape the notes with "changelog.template".');
  yield* [...leftOver(rest, 'presetConfig'), ...unread(options, 'release-notes-generator')];
}

/** Its title is in the changelog already, and stays there. */
function* changelog({ changelogTitle: _, ...options }: Options): Generator<Finding> {
  if (options.changelogFile) yield carried('changelogFile', { changelog: { file: String(options.changelogFile) } });
  yield* unread(options, 'changelog');
}

function* git({ assets, ...options }: Options): Generator<Finding> {
  // Its default message also keeps CI from running again.
  const written = String(options.message ?? 'chore(release): ${nextRelease.version} [skip ci]');
  const ours = { 'nextRelease.version': '{version}', 'nextRelease.gitTag': '{tag}', 'nextRelease.notes': '' };
  yield translateMessage('message', retemplate(written, PLACEHOLDER, ours)?.trim());
  if (assets)
    yield lost(
      'git.assets',
      'a release commits its version files and changelog. List further version files under "files".',
    );
  yield* unread(options, 'git');
}

function* npm({ pkgRoot, npmPublish }: Options): Generator<Finding> {
  if (npmPublish !== false) {
    yield lost('@semantic-release/npm', NO_REGISTRY);
  }
  if (pkgRoot && pkgRoot !== '.') {
    yield lost('npm.pkgRoot', 'build that folder after the release, or name its package.json under "files".');
  }
}

function* exec({ prepareCmd, ...options }: Options): Generator<Finding> {
  const ours = {
    'nextRelease.version': '${TAGWRIGHT_VERSION}',
    'nextRelease.gitTag': '${TAGWRIGHT_TAG}',
    'lastRelease.version': '${TAGWRIGHT_PREVIOUS_VERSION}',
  };
  if (typeof prepareCmd === 'string') yield translateCommand('exec.prepareCmd', prepareCmd, PLACEHOLDER, ours);
  yield* unread(options, 'exec');
}

function unread(options: Options, plugin: string): Finding[] {
  return Object.keys(options).flatMap((key) => (SHARED_OPTIONS.includes(key) ? [] : lost(`${plugin}.${key}`)));
}
