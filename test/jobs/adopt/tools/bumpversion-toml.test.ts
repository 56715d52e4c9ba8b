import { expect, it } from 'vitest';
import { moveOver } from './moved.js';

const listed = (...entries: string[]) => entries.map((entry) => `[[tool.bumpversion.files]]\n${entry}\n`).join('');

it.each(['pyproject.toml', '.bumpversion.toml'])('carries [tool.bumpversion] over from %s', async (file) => {
  const { settings, reported } = await moveOver({
    [file]: [
      '[tool.bumpversion]\ncurrent_version = "1.4.2"\ntag = true\ntag_name = "r{new_version}"\nsign_tags = true',
      'moveable_tags = ["r{new_major}"]\nregex = false\npre_commit_hooks = []\nallow_dirty = true\n[tool.bumpversion.parts.stage]\nvalues = ["dev"]',
      listed(
        'filename = "a.txt"\nsearch = "a={current_version}"\nreplace = "a={new_version}"',
        'filename = "a.txt"\nsearch = "b={current_version}"\nreplace = "b={new_version}"',
        'filename = "c.txt"\nregex = true\nsearch = "c.{current_version}"\nreplace = "c.{new_version}"',
        'glob = "*.md"',
      ),
    ].join('\r\n'),
    'a.txt': 'a=1.4.2\nb=1.4.2\n',
    'c.txt': 'c.1.4.2\n',
  });
  expect(settings).toEqual({
    tagFormat: 'r{version}',
    initialVersion: '1.4.2',
    release: { sign: true },
    floatingTags: ['r{major}'],
    files: [
      ...['a', 'b'].map((name) => ({ path: 'a.txt', pattern: `${name}={version}` })),
      { path: file, key: 'tool.bumpversion.current_version' },
    ],
  });
  expect(reported).toEqual([
    'allow_dirty',
    '[bumpversion:file:c.txt]',
    '[bumpversion:glob:*.md]',
    '[bumpversion:part:stage]',
    'the part to bump',
  ]);
});

it("takes the project's own version, and keeps it among the files", async () => {
  const { settings } = await moveOver({
    'pyproject.toml': `[project]\nversion = "2.1.0"\n${listed('filename = "v.py"')}`,
    'v.py': 'v = "2.1.0"',
  });
  expect(settings).toMatchObject({ initialVersion: '2.1.0', files: [{ path: 'v.py' }, 'pyproject.toml'] });
});

it("passes over another tool's pyproject.toml, and names a broken one", async () => {
  expect((await moveOver({ 'pyproject.toml': '[tool.ruff]\n' })).migration).toBeUndefined();
  const { migration } = await moveOver({ 'pyproject.toml': '[tool.bumpversion]\ntag = True\n' });
  expect(migration?.notCarried).toEqual([expect.stringMatching(/^Nothing was carried over: pyproject.toml.*line 2/)]);
});
