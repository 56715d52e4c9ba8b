import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TagwrightError } from '../../core/errors/error.js';
import { codeOnServer } from '../../core/errors/lint.js';
import { CONVENTIONAL } from '../../io/config/commitlint/extends.js';
import { type ConfigFile, configFileIn, DATA_FILES, SCRIPT_FILES } from '../../io/config/commitlint/find.js';
import { fieldsAt } from '../../io/config/commitlint/layer.js';
import { USUAL_PRESETS } from '../../io/config/commitlint/parser-preset.js';
import * as own from '../../io/config/load.js';
import type { Repository } from '../../io/git/repository.js';
import { readTopFiles } from '../../io/git/tree.js';
import { projectOf } from '../../project/open.js';
import { loadWorkflow } from '../../project/workflow/load.js';
import { compileRules, type Rules } from '../lint/rules.js';

export interface ServerRules extends own.LoadedConfig {
  readonly rules: Rules;
}

const GITVERSION_FILES = ['GitVersion.yml', 'GitVersion.yaml', '.GitVersion.yml', '.GitVersion.yaml'];
const COMMITTED = [...DATA_FILES, ...SCRIPT_FILES, ...own.DATA_FILES, ...own.SCRIPT_FILES, ...GITVERSION_FILES];

/** The rules at the first of `commits` whose configuration can be used. Files in the server's own folder come first. */
export async function serverRules(
  repository: Repository,
  [commit = 'HEAD', ...others]: readonly string[],
): Promise<ServerRules> {
  const folder = mkdtempSync(join(tmpdir(), 'tagwright-'));
  try {
    const files = readTopFiles(repository, commit, COMMITTED);
    // Scripts are not even written out: whoever can push must not be able to run code here.
    const scripts = [...SCRIPT_FILES, ...own.SCRIPT_FILES].filter((name) => files.has(name));
    for (const [name, content] of files) if (!scripts.includes(name)) writeFileSync(join(folder, name), content);
    return await rulesOf(repository, folder, scripts);
  } catch (error) {
    if (others.length === 0 || !(error instanceof TagwrightError)) throw error;
    return await serverRules(repository, others);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function rulesOf(repository: Repository, committed: string, scripts: readonly string[]): Promise<ServerRules> {
  const refuseScripts = (kind: readonly string[]): void => {
    const script = scripts.find((name) => kind.includes(name));
    if (script) throw codeOnServer(script, 'is a script');
  };
  let loaded = await own.loadConfig(repository.root);
  if (!loaded.source) {
    refuseScripts(own.SCRIPT_FILES);
    loaded = await own.loadConfig(committed);
  }
  let file = await configFileIn(repository.root, [...DATA_FILES, ...SCRIPT_FILES]);
  if (!file) {
    file = await configFileIn(committed, DATA_FILES);
    if (file) refuseModules(file);
    else refuseScripts(SCRIPT_FILES);
  }
  const workflow = await loadWorkflow(projectOf({ ...repository, root: committed }, loaded));
  return { ...loaded, rules: await compileRules(loaded, file, workflow?.bumpPatterns) };
}

function refuseModules({ name, content }: ConfigFile): void {
  const { extends: extended, plugins, parserPreset } = fieldsAt(content);
  const module = [extended, plugins, parserPreset]
    .flat()
    .find((id) => typeof id === 'string' && id !== CONVENTIONAL.name && !USUAL_PRESETS.includes(id));
  if (module) throw codeOnServer(name, `loads "${module}"`);
}
