import { valuesAt } from '../field.js';
import type { Ecosystem } from '../kind.js';

export const helm: Ecosystem = [
  {
    name: /^Chart\.yaml$/,
    syntax: 'yaml',
    slots: ({ root }) => [
      ...valuesAt(root, 'version').map((value) => ({ value })),
      ...valuesAt(root, 'appVersion').map((value) => ({ value, optional: true })),
    ],
  },
];
