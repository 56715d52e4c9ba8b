import type { Compat } from '../../../core/workflow/rules.js';
import { effectiveSettings } from '../../../core/workflow/settings/effective.js';
import { namedSettings, type WorkflowName } from '../../../core/workflow/settings/named.js';
import type { Settings } from '../../../core/workflow/settings/settings.js';
import { readConfigText } from '../data-file.js';
import { settleCompat } from './compat.js';
import { parseOverrides, parseSettings, type Written } from './read.js';

/** Where a workflow's settings come from. With neither a file nor a name, they are GitVersion's defaults. */
export interface Origin {
  readonly root: string;
  readonly file?: { readonly path: string; readonly name: string };
  readonly named?: WorkflowName;
  readonly overrides: readonly string[];
  readonly compat: Compat | undefined;
}

export interface LoadedSettings {
  readonly compat: Compat;
  /** With every default filled in. */
  readonly settings: Settings;
  readonly warnings: readonly string[];
}

export async function loadSettings({ root, file, named, overrides, compat: asked }: Origin): Promise<LoadedSettings> {
  const layers: Written[] = [];
  if (named)
    layers.push({
      name: `workflow: ${named}`,
      settings: namedSettings(named, asked ?? 6),
      warnings: [],
    });
  if (file) layers.push(await parseSettings(readConfigText(file.path, file.name), file.name));
  layers.push(parseOverrides(overrides));
  const { compat, warnings } = await settleCompat(layers, asked, root);
  const settings = effectiveSettings(
    layers.map((layer) => layer.settings),
    compat,
    layers[0]?.name ?? '',
  );
  return { compat, settings, warnings: [...layers.flatMap((layer) => layer.warnings), ...warnings] };
}

/** The settings as a GitVersion.yml. */
export async function settingsAsYaml(settings: Settings): Promise<string> {
  return (await import('../../../core/workflow/settings/yaml.js')).toYaml(settings);
}
