import { matchesOf } from '../../text/version-pattern.js';
import { valuesAt } from '../field.js';
import type { Ecosystem } from '../kind.js';

export const gradle: Ecosystem = [
  {
    name: /^gradle\.properties$/,
    syntax: 'ini',
    slots: ({ root }) => valuesAt(root, ['version', 'VERSION_NAME']).map((value) => ({ value })),
  },
  {
    name: /^build\.gradle(\.kts)?$/,
    // An indented `version` is more often a plugin's or a tool's.
    slots: ({ text }) => matchesOf(text, /^version[ \t=]+["'](\d[^"'$\s]*)["']/dgm).map((value) => ({ value })),
  },
];
