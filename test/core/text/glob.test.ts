import { expect, it } from 'vitest';
import { pathMatcher, pathSorter } from '../../../src/core/text/glob.js';

it.each([[['src\\A']], [['.\\src\\A\\']], [['src\\A\\*.cs']], [['src//A']], [['src\\**', '!src\\AB']]])(
  'reads the separators in %j',
  (globs) => {
    expect(['src/A/a.cs', 'src/AB/a.cs', 'a.cs'].filter(pathMatcher(globs))).toEqual(['src/A/a.cs']);
  },
);

it('sorts a path to each list of globs that matches it, once', () => {
  const lists = [['.', '!a'], ['./a/'], ['a', 'a/b'], ['a\\b', '!a/b/c'], ['ab'], ['*/b'], ['a/b/c.js'], ['[a]'], []];
  const sort = pathSorter(lists, (globs) => globs);
  for (const path of ['a', 'a/b', 'a/b/c', 'a/b/c.js', 'a/bc', 'ab/b/c', '[a]/b', 'b']) {
    expect(sort(path).sort(), path).toEqual(lists.filter((globs) => pathMatcher(globs)(path)).sort());
  }
});
