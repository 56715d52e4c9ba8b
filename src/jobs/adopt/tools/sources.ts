import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeText } from '../../../core/text/encoding.js';
import { readConfigText, readDataFile } from '../../../io/config/data-file.js';
import { readScriptFile } from '../../../io/config/script-file.js';
import { translateBumpversion } from './bumpversion.js';
import { translateBumpversionToml } from './bumpversion-toml.js';
import type { Files, Finding } from './finding.js';
import { translateSemanticRelease } from './semantic-release/translate.js';
import { translateSemverGenerator } from './semver-generator.js';
import { translateVersionrc } from './versionrc.js';

export interface Tool {
  readonly name: string;
  readonly translate: (data: unknown, files: Files) => Iterable<Finding> | AsyncIterable<Finding>;
}

/** A place where another tool keeps its settings. */
export interface Source {
  readonly tool: Tool;
  readonly file: string;
  /** The key of package.json that holds them. */
  readonly key?: string;
  /** What shows that a file with a common name is this tool's. */
  readonly sign?: RegExp;
}

const semanticRelease: Tool = { name: 'semantic-release', translate: translateSemanticRelease };
const commitAndTag: Tool = { name: 'commit-and-tag-version', translate: translateVersionrc };
const bumpversion: Tool = { name: 'bumpversion', translate: translateBumpversion };
const bumpMyVersion: Tool = { name: 'bump-my-version', translate: translateBumpversionToml };
const semverGenerator: Tool = { name: 'semver-generator', translate: translateSemverGenerator };

const SCRIPTS = ['.js', '.cjs', '.mjs', '.ts'];

function named(tool: Tool, stem: string, extensions: readonly string[], sign?: RegExp): Source[] {
  return extensions.map((extension) => ({ tool, file: `${stem}${extension}`, sign }));
}

/** A script named "release" or a dependency on the tool has text for its value, and settings have an object. */
function inManifest(tool: Tool, key: string): Source {
  return { tool, file: 'package.json', key, sign: new RegExp(`"${key}"\\s*:\\s*\\{`) };
}

// Each tool's places are in the order in which it tries them.
const SOURCES: readonly Source[] = [
  inManifest(semanticRelease, 'release'),
  ...named(semanticRelease, '.releaserc', ['', '.json', '.yaml', '.yml', ...SCRIPTS]),
  ...named(semanticRelease, '.config/releaserc', ['', '.json', '.yaml', '.yml', ...SCRIPTS]),
  ...named(semanticRelease, 'release.config', SCRIPTS),
  ...named(commitAndTag, '.versionrc', ['', '.cjs', '.mjs', '.json', '.js']),
  inManifest(commitAndTag, 'commit-and-tag-version'),
  inManifest(commitAndTag, 'standard-version'),
  { tool: bumpversion, file: '.bumpversion.cfg' },
  { tool: bumpMyVersion, file: '.bumpversion.toml' },
  { tool: bumpversion, file: 'setup.cfg', sign: /^\[bumpversion\]/m },
  { tool: bumpMyVersion, file: 'pyproject.toml', sign: /^[ \t]*\[{1,2} *tool\.bumpversion[ .\]]/m },
  ...named(semverGenerator, 'semver', ['.yaml', '.yml'], /\bwording\b["']?\s*:/),
];

export async function findSources(root: string): Promise<Source[]> {
  const { text } = filesIn(root);
  const found: Source[] = [];
  for (const source of SOURCES) {
    const content = text(source.file);
    if (content === undefined || source.sign?.test(content) === false) continue;
    // The key may be one deeper in, as in the settings of another tool.
    if (!source.key || (await readSource(root, source).catch(() => 'broken')) !== undefined) found.push(source);
  }
  return found;
}

export async function readSource(root: string, { file, key }: Source): Promise<unknown> {
  const path = join(root, file);
  if (/\.(?:cfg|toml)$/.test(file)) return readConfigText(path, file);
  const read = SCRIPTS.some((extension) => file.endsWith(extension)) ? readScriptFile : readDataFile;
  const data = await read(path, file);
  return key ? (data as Record<string, unknown>)[key] : data;
}

export function filesIn(root: string): Files {
  return {
    text(file) {
      const path = join(root, file);
      return existsSync(path) && statSync(path).isFile() ? decodeText(readFileSync(path)).text : undefined;
    },
    async module(specifier) {
      const { createJiti } = await import('jiti');
      const jiti = createJiti(pathToFileURL(join(root, 'package.json')).href, { moduleCache: false, fsCache: false });
      return jiti.import(specifier, { default: true });
    },
  };
}
