import { join } from 'node:path';
import { translateBumpversion } from './bumpversion.js';
import { translateBumpversionToml } from './bumpversion-toml.js';
import { CHANGESETS_FILE, translateChangesets } from './changesets.js';
import type { Files, Finding, Place } from './finding.js';
import { translateLerna } from './lerna.js';
import { translateCommitizen } from './python/commitizen.js';
import { translatePythonSemanticRelease } from './python/semantic-release.js';
import { readSettings } from './read.js';
import { translateReleaseIt } from './release-it.js';
import { translateReleasePlease } from './release-please/translate.js';
import { translateSemanticRelease } from './semantic-release/translate.js';
import { translateSemverGenerator } from './semver-generator.js';
import type { ScriptData } from './static-script.js';
import { translateVersionrc } from './versionrc.js';

export interface Tool {
  readonly name: string;
  readonly translate: (data: unknown, files: Files, place: Place) => Iterable<Finding> | AsyncIterable<Finding>;
}

/** A place where another tool keeps its settings. */
export interface Source extends Place {
  readonly tool: Tool;
  /** What shows that a file with a common name is this tool's. */
  readonly sign?: RegExp;
}

const semanticRelease: Tool = { name: 'semantic-release', translate: translateSemanticRelease };
const commitAndTag: Tool = { name: 'commit-and-tag-version', translate: translateVersionrc };
const bumpversion: Tool = { name: 'bumpversion', translate: translateBumpversion };
const bumpMyVersion: Tool = { name: 'bump-my-version', translate: translateBumpversionToml };
const semverGenerator: Tool = { name: 'semver-generator', translate: translateSemverGenerator };
const releasePlease: Tool = { name: 'release-please', translate: translateReleasePlease };
const releaseIt: Tool = { name: 'release-it', translate: translateReleaseIt };
const changesets: Tool = { name: 'Changesets', translate: translateChangesets };
const lerna: Tool = { name: 'Lerna', translate: translateLerna };
const commitizen: Tool = { name: 'commitizen', translate: translateCommitizen };
const pythonSemanticRelease: Tool = { name: 'python-semantic-release', translate: translatePythonSemanticRelease };

/** Some use commitizen only to write messages, and Lerna only to run tasks. */
const COMMITIZEN_BUMPS = /\b(?:version(?:_files|_provider)?|tag_format)["']?\s*[=:]/;
const COMMITIZEN_TABLE = new RegExp(String.raw`^\[tool\.commitizen\](?:(?!^\[)[^])*?${COMMITIZEN_BUMPS.source}`, 'm');
const LERNA_VERSIONS = /"version"\s*:\s*"(?!0\.0\.0)/;
const SCRIPTS = ['.js', '.cjs', '.mjs', '.ts'];

function named(tool: Tool, stem: string, extensions: readonly string[], sign?: RegExp): Source[] {
  return extensions.map((extension) => ({ tool, file: `${stem}${extension}`, sign }));
}

/** A script named "release" or a dependency on the tool has text for its value, and settings have an object. */
function inManifest(tool: Tool, key: string): Source {
  return { tool, file: 'package.json', key, sign: new RegExp(`"${key}"\\s*:\\s*\\{`) };
}

// Each tool's places are in the order in which it tries them. The tools that are often kept for other jobs come late.
const SOURCES: readonly Source[] = [
  { tool: changesets, file: CHANGESETS_FILE },
  ...['', '.', '.github/'].map((start) => ({ tool: releasePlease, file: `${start}release-please-config.json` })),
  inManifest(semanticRelease, 'release'),
  ...named(semanticRelease, '.releaserc', ['', '.json', '.yaml', '.yml', ...SCRIPTS]),
  ...named(semanticRelease, '.config/releaserc', ['', '.json', '.yaml', '.yml', ...SCRIPTS]),
  ...named(semanticRelease, 'release.config', SCRIPTS),
  ...named(commitAndTag, '.versionrc', ['', '.cjs', '.mjs', '.json', '.js']),
  inManifest(commitAndTag, 'commit-and-tag-version'),
  inManifest(commitAndTag, 'standard-version'),
  ...named(releaseIt, '.release-it', ['.json', '.yaml', '.yml', '.toml', ...SCRIPTS]),
  inManifest(releaseIt, 'release-it'),
  {
    tool: pythonSemanticRelease,
    file: 'pyproject.toml',
    key: 'tool.semantic_release',
    sign: /^\[tool\.semantic_release[.\]]/m,
  },
  { tool: pythonSemanticRelease, file: 'releaserc.toml', key: 'semantic_release' },
  { tool: pythonSemanticRelease, file: 'setup.cfg', sign: /^\[semantic_release\]/m },
  { tool: bumpversion, file: '.bumpversion.cfg' },
  { tool: bumpMyVersion, file: '.bumpversion.toml' },
  { tool: bumpversion, file: 'setup.cfg', sign: /^\[bumpversion\]/m },
  { tool: bumpMyVersion, file: 'pyproject.toml', sign: /^[ \t]*\[{1,2} *tool\.bumpversion[ .\]]/m },
  ...named(semverGenerator, 'semver', ['.yaml', '.yml'], /\bwording\b["']?\s*:/),
  ...['.cz', 'cz'].flatMap((stem) => [
    { tool: commitizen, file: `${stem}.toml`, key: 'tool.commitizen', sign: COMMITIZEN_TABLE },
    ...named(commitizen, stem, ['.json', '.yaml'], COMMITIZEN_BUMPS).map((source) => ({
      ...source,
      key: 'commitizen',
    })),
  ]),
  { tool: commitizen, file: 'pyproject.toml', key: 'tool.commitizen', sign: COMMITIZEN_TABLE },
  { tool: lerna, file: 'lerna.json', sign: LERNA_VERSIONS },
];

export async function findSources(root: string, { text }: Files): Promise<Source[]> {
  const found: Source[] = [];
  for (const source of SOURCES) {
    const content = text(source.file);
    if (content === undefined || source.sign?.test(content) === false) continue;
    // The key may be one deeper in, as in the settings of another tool.
    if (
      !source.key ||
      (await readSource(root, source).then(
        ({ data }) => data !== undefined,
        () => true,
      ))
    )
      found.push(source);
  }
  return found;
}

export async function readSource(root: string, { file, key }: Source): Promise<ScriptData> {
  const { data, computed } = await readSettings(join(root, file), file);
  const steps = key?.split('.') ?? [];
  return {
    data: steps.reduce((table, step) => (table as Record<string, unknown> | undefined)?.[step], data),
    computed,
  };
}
