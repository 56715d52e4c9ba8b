import { expect, it } from 'vitest';
import { pathMatcher } from '../../../src/core/text/glob.js';

it.each([[['src\\A']], [['.\\src\\A\\']], [['src\\A\\*.cs']], [['src//A']], [['src\\**', '!src\\AB']]])(
  'reads the separators in %j',
  (globs) => {
    expect(['src/A/a.cs', 'src/AB/a.cs', 'a.cs'].filter(pathMatcher(globs))).toEqual(['src/A/a.cs']);
  },
);
