import { has, textAt, valuesAt } from '../field.js';
import type { Ecosystem, FileKind } from '../kind.js';
import { bunLock, npmLock } from './npm-lock.js';
import { followSections } from './npm-ranges.js';
import { pnpmLock } from './pnpm-lock.js';
import { yarnLock } from './yarn-lock.js';

const manifest: FileKind = {
  name: /^package\.json$/,
  syntax: 'json',
  slots: ({ root }) => valuesAt(root, 'version').map((value) => ({ value, name: textAt(root, 'name') ?? '' })),
  members: ({ root }) =>
    [...valuesAt(root, 'workspaces', '*'), ...valuesAt(root, 'workspaces', 'packages', '*')].map(({ text }) => text),
  follow: ({ root, folder }, moves) => followSections(root, folder, moves),
};

const pnpmWorkspace: FileKind = {
  name: /^pnpm-workspace\.yaml$/,
  syntax: 'yaml',
  members: ({ root }) => valuesAt(root, 'packages', '*').map(({ text }) => text),
};

const lerna: FileKind = {
  name: /^lerna\.json$/,
  syntax: 'json',
  slots: ({ root }) =>
    valuesAt(root, 'version').flatMap((value) => (/^(?:independent|0\.0\.0)$/.test(value.text) ? [] : { value })),
  members: ({ root }) =>
    has(root, 'packages') ? valuesAt(root, 'packages', '*').map(({ text }) => text) : ['packages/*'],
};

export const npm: Ecosystem = [manifest, lerna, pnpmWorkspace, npmLock, bunLock, pnpmLock, yarnLock];
