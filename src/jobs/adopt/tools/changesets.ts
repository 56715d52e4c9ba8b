import * as v from 'valibot';
import type { Workspace } from '../../../core/packages/workspace.js';
import { folderOf } from '../../../core/stamp/paths.js';
import { isGlob } from '../../../core/text/glob.js';
import { isAmong } from '../../../core/version/sharing.js';
import { carried, type Files, type Finding, leftOver, lost, without } from './finding.js';
import { translateReleaseBranches } from './releasing.js';

export const CHANGESETS_FILE = '.changeset/config.json';

const UNSAFE = '___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH';
const FEW = 3;
const groups = v.optional(v.array(v.array(v.string())), []);

const schema = v.looseObject({
  baseBranch: v.optional(v.string()),
  changelog: v.optional(v.unknown()),
  fixed: groups,
  linked: groups,
  ignore: v.optional(v.array(v.string()), []),
  privatePackages: v.optional(
    v.union([v.boolean(), v.object({ version: v.optional(v.boolean()), tag: v.optional(v.boolean()) })]),
  ),
  updateInternalDependencies: v.optional(v.string()),
  [UNSAFE]: v.optional(
    v.object({
      updateInternalDependents: v.optional(v.string()),
      onlyUpdatePeerDependentsWhenOutOfRange: v.optional(v.boolean()),
    }),
    {},
  ),
});

// These are about publishing, or about how changesets are written.
const NO_BEARING = /^(?:\$schema|access|commit|snapshot|prettier|format|changedFilePatterns)$/;

/** Reads .changeset/config.json. */
export async function* translateChangesets(data: unknown, files: Files): AsyncGenerator<Finding> {
  const { baseBranch, changelog, fixed, linked, ignore, privatePackages, ...others } = v.parse(schema, data);
  const { updateInternalDependencies, [UNSAFE]: unsafe, ...rest } = others;
  yield carried('changesets', { changesets: true });
  if (changelog === false) yield carried('changelog', { changelog: { file: false } });
  yield* translateReleaseBranches('baseBranch', baseBranch ? [baseBranch.replace(/^origin\//, '')] : []);
  const workspaces = (await files.workspaces()).filter(({ manifest }) => manifest === 'package.json');
  if (workspaces.every(({ folder }) => folder === '')) return;

  const isIgnored = ({ name }: Workspace): boolean => isAmong(ignore, { name });
  const told =
    typeof privatePackages === 'boolean' ? { version: privatePackages, tag: privatePackages } : privatePackages;
  const { version: versionsPrivate = isBeforeThree(files), tag: tagsPrivate = false } = told ?? {};
  const isReleased = (item: Workspace): boolean =>
    !isIgnored(item) && (!item.private || Boolean(versionsPrivate && item.version && item.folder));
  const privates = workspaces.filter((item) => item.private && isReleased(item));
  const entries = [
    ...(tagsPrivate
      ? privates.map(({ name }) => [name, {}])
      : keysFor(privates, workspaces).map((key) => [key, { tag: false }])),
    ...keysFor(
      workspaces.filter((item) => isIgnored(item) && item.folder),
      workspaces,
    ).map((key) => [key, false]),
  ];
  yield carried('ignore', { packages: entries.length > 0 ? Object.fromEntries(entries) : 'workspaces' });
  yield carried(UNSAFE, { dependents: unsafe.updateInternalDependents === 'always' ? undefined : 'out-of-range' });

  const released = workspaces.filter(isReleased);
  for (const [versioning, lists] of [
    ['fixed', fixed],
    ['linked', linked],
  ] as const) {
    for (const list of lists) {
      const packages = list.filter(
        (glob) => glob.startsWith('!') || isGlob(glob) || released.some(({ name }) => name === glob),
      );
      if (released.filter(({ name }) => isAmong(packages, { name })).length > 1) {
        yield carried(versioning, { groups: [{ packages, versioning }] });
      }
    }
  }

  const links = released.flatMap(({ dependencies }) =>
    dependencies.filter(({ name }) => released.some((item) => item.name === name)),
  );
  if (links.some(({ kind }) => kind === 'peer') && isBeforeThree(files)) {
    yield carried('peers', { bump: { peers: 'major' } });
    if (!unsafe.onlyUpdatePeerDependentsWhenOutOfRange) {
      yield lost(
        'onlyUpdatePeerDependentsWhenOutOfRange',
        'it is always on here, so a peer that stays in its range gives no major.',
      );
    }
  }
  if (updateInternalDependencies === 'minor' && links.length > 0) {
    yield lost(
      'updateInternalDependencies',
      'a released package gets the new ranges of its dependencies after a patch too.',
    );
  }
  yield* leftOver(without(rest, NO_BEARING));
}

/** Their names, or a glob for a folder that has several of them and no other. */
function keysFor(some: readonly Workspace[], all: readonly Workspace[]): string[] {
  const keys = some.map(({ name, folder }) => {
    const parent = folderOf(folder);
    const beside = all.filter((other) => folderOf(other.folder) === parent);
    return parent && beside.length > FEW && beside.every((other) => some.includes(other)) ? `${parent}/*` : name;
  });
  return [...new Set(keys)];
}

/** Before version 3, Changesets versioned private packages, and gave a major for a peer that leaves its range. */
function isBeforeThree({ text }: Files): boolean {
  const listed = `${text('package.json')}\n${text('pnpm-workspace.yaml')}`;
  return Number(/@changesets\/cli["']?\s*:\s*["']?[\^~>= ]*(\d+)/.exec(listed)?.[1] ?? 3) < 3;
}
