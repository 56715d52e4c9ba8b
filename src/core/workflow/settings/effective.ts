import { invalidConfig } from '../../errors/config.js';
import { suggest } from '../../text/nearest.js';
import type { Compat } from '../rules.js';
import { PRESET_V5 } from './preset-v5.js';
import { PRESETS } from './presets.js';
import type { BranchSettings, Settings } from './settings.js';

type Branches = Readonly<Record<string, BranchSettings>>;

/** What is written, over the defaults of its release and workflow. Errors call it `name`. */
export function effectiveSettings(layers: readonly Settings[], compat: Compat, name: string): Settings {
  const written: Settings = Object.assign({}, ...layers);
  const settings = compat === 5 ? overV5(written) : overV6(written);
  return { ...settings, branches: withSources(settings.branches ?? {}, compat, name) };
}

function overV6(written: Settings): Settings {
  const settings = merge(PRESETS[written.workflow ?? 'GitFlow/v1'], written, ['label']);
  return {
    ...settings,
    branches: mapValues(settings.branches ?? {}, (branch) => ({ increment: 'None', 'source-branches': [], ...branch })),
  };
}

/**
 * In 5.x `master` is another name for `main`, written branches are tried first, and each gets the root's mode and
 * increment.
 */
function overV5(written: Settings): Settings {
  const renamed = Object.fromEntries(
    Object.entries(written.branches ?? {}).map(([key, branch]) => [mainForMaster(key), branch]),
  );
  const settings = merge(PRESET_V5, { ...written, branches: renamed }, []);
  const { mode, increment } = settings;
  const ordered = { ...renamed, ...settings.branches };
  const modeOf = (key: string): Settings['mode'] =>
    key === 'develop' && mode !== 'Mainline' ? 'ContinuousDeployment' : mode;
  return { ...settings, branches: mapValues(ordered, (branch, key) => ({ mode: modeOf(key), increment, ...branch })) };
}

function mainForMaster(key: string): string {
  return key === 'master' ? 'main' : key;
}

/**
 * Sections merge key by key, and lists replace. A key with no value leaves the default, or unsets it if it is
 * `removable`.
 */
function merge<Values extends object>(lower: Values, upper: Values, removable: readonly string[]): Values {
  const merged = new Map<string, unknown>(Object.entries(lower));
  for (const [key, value] of Object.entries(upper)) {
    if (value === null && removable.includes(key)) merged.set(key, null);
    if (value === null) continue;
    merged.set(
      key,
      typeof value === 'object' && !Array.isArray(value) ? merge(merged.get(key) ?? {}, value, removable) : value,
    );
  }
  return Object.fromEntries(merged) as Values;
}

/** Checks the branches, and turns each "is-source-branch-for" into the other branch's "source-branches". */
function withSources(branches: Branches, compat: Compat, name: string): Branches {
  const keys = Object.keys(branches);
  const keysIn = (list: readonly string[] | null | undefined): string[] =>
    (list ?? []).map((key) => (compat === 5 ? mainForMaster(key) : key));
  return mapValues(branches, (branch, key) => {
    if (branch.regex === undefined) {
      throw invalidConfig(
        name,
        `"branches.${key}" has no "regex", so it matches no branch.`,
        `Add one, such as regex: ^${key}$, or use a built-in name, such as main.`,
      );
    }
    const unknown = keysIn(branch['source-branches']).find((source) => !keys.includes(source));
    if (unknown !== undefined && compat === 6) {
      throw invalidConfig(
        name,
        `"branches.${key}.source-branches" names "${unknown}", which is not under "branches".`,
        suggest(unknown, keys),
      );
    }
    const offered = keys.filter((other) => keysIn(branches[other]?.['is-source-branch-for']).includes(key));
    return { ...branch, 'source-branches': [...new Set([...keysIn(branch['source-branches']), ...offered])] };
  });
}

function mapValues(branches: Branches, change: (branch: BranchSettings, key: string) => BranchSettings): Branches {
  return Object.fromEntries(Object.entries(branches).map(([key, branch]) => [key, change(branch, key)]));
}
