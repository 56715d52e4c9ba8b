import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { invalidConfig } from '../../../core/errors/config.js';
import { mixedReleases } from '../../../core/errors/workflow.js';
import type { Compat } from '../../../core/workflow/rules.js';
import type { BranchSettings } from '../../../core/workflow/settings/settings.js';
import { readDataFile } from '../data-file.js';
import type { Written } from './read.js';

/** Each setting that only 5.x has, and what 6 has in its place. */
const SUCCESSORS: Readonly<Record<string, string>> = {
  tag: '"label"',
  'is-mainline': '"is-main-branch"',
  'prevent-increment-of-merged-branch-version': '"of-merged-branch" under "prevent-increment"',
  'tag-number-pattern': 'a group of "regex" in the label, as in "PullRequest{Number}"',
  'continuous-delivery-fallback-tag': '"label" on the main branch',
  'legacy-semver-padding': 'a format such as {PreReleaseNumber:0000}',
  'build-metadata-padding': 'a format such as {BuildMetaData:0000}',
  'commits-since-version-source-padding': 'a format such as {VersionSourceDistance:0000}',
  'mode: Mainline': '"strategies: [ConfiguredNextVersion, Mainline]"',
};

const ONLY_6 = [
  'label',
  'workflow',
  'strategies',
  'prevent-increment',
  'is-main-branch',
  'track-merge-message',
  'semantic-version-format',
  'version-in-branch-pattern',
  'mode: ManualDeployment',
  'paths',
];

/** A setting that gives away the release that a file was written for. */
interface Sign {
  readonly file: string;
  readonly setting: string;
  readonly key: string;
}

/**
 * The release to follow: the one asked for, or the one that the keys belong to, or the one that the repository pins, or
 * 6.
 */
export async function settleCompat(
  layers: readonly Written[],
  asked: Compat | undefined,
  root: string,
): Promise<{ compat: Compat; warnings: string[] }> {
  const signs = layers.flatMap(signsIn);
  const older = signs.filter(({ setting }) => Object.hasOwn(SUCCESSORS, setting));
  const [newer] = signs.filter(({ setting }) => ONLY_6.includes(setting));
  const [first] = older;
  if (first && newer && asked !== 6)
    throw mixedReleases(
      first.file,
      first.key,
      newer.key,
      `Replace "${first.setting}" with ${SUCCESSORS[first.setting]}.`,
    );
  if (asked === 5 && newer) {
    throw invalidConfig(
      newer.file,
      `"${newer.key}" belongs to GitVersion 6, but compat is 5.`,
      'Remove it, or set compat to 6.',
    );
  }
  const mainline = asked === 6 ? older.find(({ setting }) => setting === 'mode: Mainline') : undefined;
  if (mainline) {
    throw invalidConfig(
      mainline.file,
      `"${mainline.key}" belongs to GitVersion 5.x, but compat is 6.`,
      `Replace it with ${SUCCESSORS[mainline.setting]}, or set compat to 5.`,
    );
  }
  const compat = asked ?? (first ? 5 : newer ? 6 : await pinnedRelease(root));
  const ignored = compat === 6 ? older : [];
  return {
    compat,
    warnings: ignored.map(
      ({ file, key, setting }) =>
        `${file}: "${key}" belongs to GitVersion 5.x, and is ignored. 6 has ${SUCCESSORS[setting]}.`,
    ),
  };
}

function signsIn({ name: file, settings }: Written): Sign[] {
  const sections: [string, object][] = [
    ['', settings],
    ['ignore.', settings.ignore ?? {}],
    ...Object.entries(settings.branches ?? {}).map(([key, branch]): [string, BranchSettings] => [
      `branches.${key}.`,
      branch,
    ]),
  ];
  return sections.flatMap(([prefix, values]) =>
    Object.entries(values).map(([key, value]) => {
      const setting = key === 'mode' ? `mode: ${value}` : key;
      return { file, setting, key: prefix + setting };
    }),
  );
}

async function pinnedRelease(root: string): Promise<Compat> {
  const manifest = ['.config/dotnet-tools.json', 'dotnet-tools.json'].find((path) => existsSync(join(root, path)));
  const data = manifest ? await readDataFile(join(root, manifest), manifest) : undefined;
  const tools = Object.entries(
    (data as { tools?: Record<string, { version?: unknown } | null> } | undefined)?.tools ?? {},
  );
  const pinned = tools.find(([name]) => name.toLowerCase() === 'gitversion.tool')?.[1]?.version;
  return Number.parseInt(String(pinned), 10) <= 5 ? 5 : 6;
}
