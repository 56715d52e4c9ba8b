import { relative, resolve } from 'node:path';
import { remembered } from '../../core/text/remembered.js';
import type { BumpPattern, Compat } from '../../core/workflow/rules.js';
import { findGitVersionFile } from '../../io/config/gitversion/find.js';
import type { LoadedSettings } from '../../io/config/gitversion/load.js';
import type { Project } from '../open.js';

/** The branch workflow in force. */
export interface Workflow extends LoadedSettings {
  /** For messages: a file's name, `workflow: gitflow`, or "GitVersion's defaults". */
  readonly name: string;
  /** Our `workflow` setting, a GitVersion.yml that was found, a file that was asked for, or none of them. */
  readonly source: 'setting' | 'found' | 'given' | 'defaults';
  /** GitVersion's patterns; the first that matches a message applies. Undefined where commits bump by our own rules. */
  readonly bumpPatterns: readonly BumpPattern[] | undefined;
  /** The settings in force, as a GitVersion.yml. */
  readonly toYaml: () => Promise<string>;
}

export interface WorkflowOptions {
  /** A configuration file to use, in place of the one that is found and of the `workflow` setting. */
  readonly file?: string;
  /** Where `file` is relative to, and where to look for a GitVersion.yml before the root. */
  readonly folder?: string;
  /** `key=value` pairs, over the file. */
  readonly overrides?: readonly string[];
  readonly compat?: Compat;
  /** With no workflow at all, take GitVersion's defaults. */
  readonly useDefaults?: boolean;
}

/** The `workflow` setting, or else a GitVersion.yml. With neither this costs one directory listing, as hooks call it. */
export async function loadWorkflow(
  project: Project,
  options: WorkflowOptions & { useDefaults: true },
): Promise<Workflow>;
export async function loadWorkflow(project: Project, options?: WorkflowOptions): Promise<Workflow | undefined>;
export async function loadWorkflow(project: Project, options?: WorkflowOptions): Promise<Workflow | undefined> {
  return options ? readWorkflow(project, options) : ownWorkflow(project);
}

const ownWorkflow = remembered((project: Project) => readWorkflow(project, {}), new WeakMap());

async function readWorkflow(
  { repository: { root }, config }: Project,
  options: WorkflowOptions,
): Promise<Workflow | undefined> {
  const { folder = root, overrides = [], compat = config.compat } = options;
  const named = options.file === undefined ? config.workflow : undefined;
  const given = options.file === undefined ? undefined : resolve(folder, options.file);
  const path = named ? undefined : (given ?? findGitVersionFile([folder, root]));
  if (!named && !path && !options.useDefaults) return undefined;

  const file = path === undefined ? undefined : { path, name: relative(root, path) || path };
  const [{ loadSettings, settingsAsYaml }, { bumpPatterns }] = await Promise.all([
    import('../../io/config/gitversion/load.js'),
    import('../../core/workflow/settings/rules.js'),
  ]);
  const loaded = await loadSettings({ root, file, named, overrides, compat });
  return {
    ...loaded,
    source: named ? 'setting' : options.file ? 'given' : file ? 'found' : 'defaults',
    name: named ? `workflow: ${named}` : (file?.name ?? "GitVersion's defaults"),
    bumpPatterns: named ? undefined : bumpPatterns(loaded.settings, loaded.compat),
    toYaml: () => settingsAsYaml(loaded.settings),
  };
}
