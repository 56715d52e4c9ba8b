import { expect, it } from 'vitest';
import { stamp } from '../../../support/stamping.js';
import { moveOver } from './moved.js';

it("updates the lines that commitizen's version_files name, and no others", async () => {
  const files = (version: string) => ({
    '.cz.toml': `[tool.commitizen]
version = "${version}"
tag_format = "v$version"
major_version_zero = true
use_shortcuts = true
version_files = ["pins.txt:shop==", "hooks.yaml:rev:.+ours", "README.md", "shop/v.py:__version__", "gone.txt"]
`,
    'pins.txt': `six==1.2.3\nshop==${version}\n`,
    'hooks.yaml': `a:\n  rev: v1.2.3\nb:\n  rev: v${version} # ours\n`,
    'README.md': `shop ${version} needs Python 3.12.1`,
    'shop/v.py': `__version__ = "${version}"\n`,
  });
  const { settings, reported, bumpOf } = await moveOver(files('1.2.3'));
  expect((await stamp(files('1.2.3'), { files: settings.files })).changed).toEqual(files('1.3.0'));
  expect(settings.tagFormat).toBe('v{version}');
  expect(bumpOf('refactor: a')).toBe('patch');
  expect(reported).toEqual(['version_files (gone.txt)', 'use_shortcuts']);
});

it("carries python-semantic-release's settings over, and reports the others", async () => {
  const files = (version: string) => ({
    'pyproject.toml': `[project]
version = "${version}"
[tool.semantic_release]
version_toml = ["pyproject.toml:project.version"]
version_variables = ["docs/conf.py:release", "ci.yml:shop/action:tf"]
add_partial_tags = true
build_command = "make"
commit_parser_options = { patch_tags = ["fix", "build"] }
changelog.exclude_commit_patterns = ['build(?:\\(.*\\))?: ', 'Merge .*']
branches.main.match = "^(main|master)$"
branches.try = { match = "try/.+", prerelease = true }
branches.rest = { match = ".*", prerelease = true }
`,
    'docs/conf.py': `pre_release = "1.2.3"\nrelease = "${version}"\n`,
    'ci.yml': `uses: shop/action@v${version}\n`,
  });
  const {
    settings: { files: listed, ...settings },
    reported,
  } = await moveOver(files('1.2.3'));
  expect((await stamp(files('1.2.3'), { files: listed })).changed).toEqual(files('1.3.0'));
  expect(settings).toEqual({
    tagFormat: 'v{version}',
    floatingTags: ['v{major}', 'v{major}.{minor}'],
    bump: { belowOne: { major: 'major' }, types: { build: 'patch', perf: 'none' } },
    branches: [{ match: 'try/**', pre: 'rc' }],
    changelog: { types: { build: false } },
  });
  expect(reported).toEqual(['branches.rest', 'exclude_commit_patterns (Merge .*)', 'build_command']);
});
