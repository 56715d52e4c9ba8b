import { fieldsAt, textAt, valuesAt } from '../field.js';
import type { Ecosystem } from '../kind.js';
import { followValue } from './npm-ranges.js';

export const deno: Ecosystem = [
  {
    name: /^(deno|jsr)\.jsonc?$/,
    syntax: 'json',
    slots: ({ root }) => valuesAt(root, 'version').map((value) => ({ value, name: textAt(root, 'name') })),
    members: ({ root }) =>
      [...valuesAt(root, 'workspace', '*'), ...valuesAt(root, 'workspace', 'members', '*')].map(({ text }) => text),
    follow: ({ root, folder }, moves) =>
      fieldsAt(root, 'imports', '*')
        .filter(({ value }) => value?.text.startsWith('jsr:'))
        .flatMap(({ key: name, value }) => followValue(value, { folder, section: 'imports', name }, moves)),
  },
];
