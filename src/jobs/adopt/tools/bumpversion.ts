import type { FileSetting } from '../../../core/settings/files.js';
import { translateVersionFile } from './bumpversion-file.js';
import { carried, type Files, type Finding, leftOver, lost, type Place, retemplate } from './finding.js';
import type { Sections } from './python-ini.js';
import { translateMessage } from './releasing.js';

export type Section = Readonly<Record<string, string>>;

const PLACEHOLDER = /\{([^{}]*)\}/g;
const FILE_SECTION = /^bumpversion:file(?: ?\([^)]*\))?:(.+)$/;
const TRUE = /^(true|yes|on|1)$/i;

/** Reads .bumpversion.cfg, with the [semver] section that auto-semver adds to it. */
export async function* translateBumpversion(sections: unknown, files: Files, { file }: Place): AsyncGenerator<Finding> {
  const findings = [...translateSections([...(sections as Sections)], files)];
  yield* await withOwnCopy(findings, { path: file, key: 'bumpversion.current_version' }, files);
}

/** The tool also updates the version in its own settings. */
export async function withOwnCopy(findings: Finding[], copy: FileSetting, files: Files): Promise<Finding[]> {
  const isKept = findings.some((finding) => 'settings' in finding && finding.settings.initialVersion);
  return isKept && namedFiles(findings).length > 0 && (await files.holdsVersion(copy, ''))
    ? [...findings, carried('current_version', { files: [copy] })]
    : findings;
}

export function namedFiles(findings: readonly Finding[]): string[] {
  return findings
    .flatMap((finding) => ('settings' in finding && finding.settings.files) || [])
    .map((file) => (typeof file === 'string' ? file : file.path));
}

export function* translateSections(
  sections: readonly (readonly [string, Section])[],
  files: Files,
): Generator<Finding> {
  const byName = new Map(sections);
  const { current_version: current = '', search, replace, regex, ...general } = byName.get('bumpversion') ?? {};
  yield* translateGeneral(general, current);
  for (const [name, section] of sections) {
    const path = FILE_SECTION.exec(name)?.[1]?.trim();
    if (path) yield* translateVersionFile(path, { search, replace, regex, ...section }, current, files);
    else if (name === 'semver') yield* translateAutoSemver(section);
    else if (name.startsWith('bumpversion:glob')) yield lost(`[${name}]`, 'name each file under "files".');
    else if (name.startsWith('bumpversion:'))
      yield lost(`[${name}]`, 'versions follow SemVer, with no parts of your own.');
  }
  yield byName.has('semver')
    ? lost('[semver]', 'every merge since the last release counts here, and so do feat:, fix: and breaks.')
    : lost('the part to bump', 'commit messages decide it here. To choose it yourself, use: release --as minor');
}

function* translateGeneral(section: Section, current: string): Generator<Finding> {
  // A release always commits what it changes.
  const { tag = '', tag_name, sign_tags = '', message, commit: _, ...rest } = section;
  const ours = (template: string, more = {}): string | undefined =>
    retemplate(template, PLACEHOLDER, { new_version: '{version}', ...more });
  // Its default is ours too, and ours also reads the bare tags of a project that tagged by hand.
  if (tag_name !== undefined) {
    const tagFormat = ours(tag_name);
    yield tagFormat ? carried('tag_name', { tagFormat }) : lost('tag_name', 'only {new_version} can be filled in.');
  }
  // auto-semver keeps 0.0.0 there, and the version in tags.
  if (current && current !== '0.0.0') {
    const untagged = `tags hold the version here. If ${current} is released, tag its commit.`;
    yield carried('current_version', { initialVersion: current });
    if (!TRUE.test(tag)) yield lost('current_version', untagged);
  }
  if (TRUE.test(sign_tags)) yield carried('sign_tags', { release: { sign: true } });
  if (message) yield translateMessage('message', ours(message, { current_version: '{previous}' }));
  yield* leftOver(rest);
}

function* translateAutoSemver(section: Section): Generator<Finding> {
  const { main_branches, major_branches, minor_branches, patch_branches, ...rest } = section;
  const names = (list = ''): string[] => list.split(/[\s,]+/).filter(Boolean);
  const branches = names(main_branches).map((match) => ({ match }));
  yield carried('main_branches', { style: 'any', branches });
  for (const [bump, list] of Object.entries({ major: major_branches, minor: minor_branches, patch: patch_branches })) {
    const globs = names(list).map((prefix) => `${prefix}/*`);
    if (globs.length > 0) yield carried(`${bump}_branches`, { bump: { mergedBranches: { [bump]: globs } } });
  }
  yield* leftOver(rest, 'semver');
}
