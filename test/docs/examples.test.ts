import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { validateConfig } from '../../src/core/settings/validate.js';
import { BIN, run } from '../support/cli.js';
import { after } from '../support/history.js';
import { releasedRepository } from '../support/repository.js';
import { pathOf, readPage } from './generated.js';

const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync(pathOf('docs')).map((name) => `docs/${name}`)].filter(
  (name) => name.endsWith('.md'),
);

function blocks(page: string, language: string) {
  return Array.from(
    readPage(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms')),
    ([, text = '']) => text,
  );
}

/** A project at 1.4.2 that has this build installed. */
function project() {
  const manifest = { name: 'shop', version: '1.4.2', devDependencies: { tagwright: '*' } };
  const repository = releasedRepository('v1.4.2', {
    'package.json': JSON.stringify(manifest),
    '.gitignore': 'node_modules',
  });
  mkdirSync(repository.path('node_modules/.bin'), { recursive: true });
  symlinkSync(pathOf(''), repository.path('node_modules/tagwright'), 'junction');
  symlinkSync(BIN, repository.path('node_modules/.bin/tagwright'));
  return repository;
}

test("the README's example runs, and prints the lines that it shows", () => {
  const { dir } = project();
  const steps = blocks('README.md', 'console')[0]?.split(/^\$ /m).slice(1) ?? [];
  expect(steps).toHaveLength(5);
  for (const step of steps) {
    const [line = '', ...shown] = step.trimEnd().split('\n');
    const { status, stdout } = run(dir, 'sh', ['-c', `${line} 2>&1`], { env: { npm_config_offline: 'true' } });
    expect(
      stdout.split('\n').filter((printed) => shown.includes(printed)),
      stdout,
    ).toEqual(shown);
    expect(status, stdout).toBe(step.includes('✖') ? 1 : 0);
  }
});

test("each message in the README's table gives its version", async () => {
  const rows = [...readPage('README.md').matchAll(/^\| (`.*`) \| (?:major|minor|patch|none) \| (.*) \|$/gm)];
  expect(rows).toHaveLength(4);
  for (const [, messages = '', version] of rows) {
    for (const message of messages.slice(1, -1).split('`, `')) {
      expect((await after('1.4.2', [message]).nextTags()) || 'no release', message).toBe(version);
    }
  }
});

test("the library's example runs", () => {
  const repository = project();
  repository.commit('feat: match on labels', { 'example.mjs': blocks('docs/library.md', 'js').join('') });
  expect(run(repository.dir, process.execPath, ['example.mjs']).stdout).toBe('search\nfalse\n1.5.0\nv1.5.0-rc.1\n');
});

test.each(['versions', 'releasing', 'configuration', 'changelog', 'version-files', 'prompt', 'forges'])(
  'the settings shown in %s.md are valid',
  (name) => {
    const examples = blocks(`docs/${name}.md`, 'json');
    expect(examples).not.toEqual([]);
    for (const example of examples) expect(() => validateConfig(JSON.parse(example), name)).not.toThrow();
  },
);

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (page: string) =>
    Array.from(readPage(page).matchAll(/^#+ (.*)/gm), ([, title = '']) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) => {
    const prose = readPage(page).replace(/^```.*?^```|`[^`\n]*`/gms, '');
    return [...prose.matchAll(/\]\(([^):#]*)(?:#([^)]+))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(pathOf(target)) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`;
    });
  });
  expect(broken).toEqual([]);
});
