import { describe, expect, it } from 'vitest';
import { json, stamp, stampPackages } from '../../support/stamping.js';

const core = { 'packages/core/package.json': json({ name: '@shop/core', version: '1.2.3' }) };

describe("a dependent's range", () => {
  async function followed(range: string, version: string, section = 'dependencies', name = '@shop/core') {
    const files = { ...core, 'app/package.json': json({ [section]: { [name]: range } }) };
    const { changed } = await stampPackages(files, { 'packages/core': version, app: null });
    return JSON.parse({ ...files, ...changed }['app/package.json'])[section][name];
  }

  it.each([
    ['^1.2.3', '1.3.0', '^1.3.0'],
    ['~1.2.0', '2.0.0', '~2.0.0'],
    ['>=1.0.0', '1.3.0', '>=1.3.0'],
    ['1.2.3', '1.3.0-rc.1', '1.3.0-rc.1'],
    ['^1.2.3', '1.3.0-main.2+abc', '^1.3.0-main.2'],
    ['workspace:^1.2.3', '2.0.0', 'workspace:^2.0.0'],
    ['workspace:1.2.3', '1.3.0', 'workspace:1.3.0'],
    ['1.x', '2.0.0', '2.x'],
    ['~1.2', '1.3.0', '~1.3'],
    ['1.x', '2.0.0-rc.1', '^2.0.0-rc.1'],
    ['>=1 <2', '2.0.0', '>=2 <3'],
    ['^0.9 || ^1', '2.0.0', '^0.9 || ^1 || ^2.0.0'],
    ['1.x', '1.3.0', '1.x'],
  ])('%s follows %s as %s', async (range, version, expected) => {
    expect(await followed(range, version)).toBe(expected);
  });

  it.each(['*', '', 'latest', 'workspace:*', 'workspace:^', 'workspace:~', 'file:../core', 'catalog:', '^0.9.0'])(
    '"%s" stays',
    async (range) => expect(await followed(range, '2.0.0-rc.1')).toBe(range),
  );

  it('follows under an alias', async () => {
    expect(await followed('workspace:@shop/core@^1.2.3', '2.0.0', 'devDependencies', 'c')).toBe(
      'workspace:@shop/core@^2.0.0',
    );
  });

  it("changes only when it has to, where it is a peer's", async () => {
    expect(await followed('^1.0.0', '1.3.0', 'peerDependencies')).toBe('^1.0.0');
    expect(await followed('^1.0.0', '2.0.0', 'peerDependencies')).toBe('^2.0.0');
  });

  it.each([
    ['^1.0.0', ['2.0.0-beta.1', '2.0.0-beta.2'], '^2.0.0-beta.1'],
    ['^1.0.0', ['2.0.0-beta.1', '2.0.0-rc.1', '2.0.0'], '^2.0.0'],
    ['>=1.0.0', ['1.3.0-beta.1', '2.0.0'], '>=2.0.0'],
    ['^0.9 || ^1', ['2.0.0-beta.1', '2.0.0'], '^0.9 || ^1 || ^2.0.0'],
    ['^0.9 || ^1', ['1.3.0-beta.1', '2.0.0'], '^0.9 || ^1 || ^2.0.0'],
    ['>=1 <2.0.0-beta || ^2.0.0-0', ['2.0.0-beta.1', '2.0.0'], '>=1 <2.0.0-beta || ^2.0.0-0'],
    ['^1.0.0-rc.1', ['1.3.0'], '^1.0.0-rc.1'],
  ])("a peer's %s, through %j, ends as %s", async (range, versions, expected) => {
    const files = { ...core, 'ui/package.json': json({ peerDependencies: { '@shop/core': range } }) };
    for (const version of versions) {
      Object.assign(files, (await stampPackages(files, { 'packages/core': version, ui: null }, 'any')).changed);
    }
    expect(JSON.parse(files['ui/package.json']).peerDependencies['@shop/core']).toBe(expected);
  });

  it('follows in a Deno workspace', async () => {
    const app = (version: string) => json({ imports: { core: `jsr:@shop/core@^${version}` } });
    const files = {
      'deno.json': json({ workspace: ['./core', './app'] }),
      'core/deno.json': json({ name: '@shop/core', version: '1.2.3' }),
      'app/deno.json': app('1.2.3'),
    };
    expect((await stampPackages(files, { core: '2.0.0' })).changed['app/deno.json']).toBe(app('2.0.0'));
  });
});

describe('package-lock.json', () => {
  it("changes in the project's own entries, and in no others", async () => {
    const lock = (version: string) =>
      json({
        name: 'shop',
        version,
        packages: {
          '': { name: 'shop', version, dependencies: { left: '1.2.3', shop: '^1.2.3' } },
          'node_modules/left': { version: '1.2.3', dependencies: { shop: '^1.2.3' } },
          'node_modules/shop': {
            version: '1.2.3',
            deprecated: '} " */',
            peerDependenciesMeta: { a: { optional: true } },
          },
          'node_modules/empty': {},
        },
        dependencies: { left: { version: '1.2.3', requires: { shop: '^1.2.3' } }, shop: { version: '1.2.3' } },
      });
    const files = { 'package.json': json({ name: 'shop', version: '1.2.3' }), 'package-lock.json': lock('1.2.3') };
    const { changed, passedOver } = await stamp(files);
    expect(changed['package-lock.json']).toBe(lock('1.3.0'));
    expect(passedOver).toEqual([]);
  });

  it('is passed over, and named, where it takes the package from a registry', async () => {
    const app = { dependencies: { '@shop/core': '^1.2.3' } };
    const lock = json({ packages: { '': app, 'node_modules/@shop/core': { version: '1.2.3' } } });
    const files = { ...core, 'app/package.json': json(app), 'app/package-lock.json': lock };
    const { changed, passedOver } = await stampPackages(files, { 'packages/core': '2.0.0', app: null });
    expect(Object.keys(changed)).toEqual(['packages/core/package.json', 'app/package.json']);
    expect(passedOver).toEqual([
      { path: 'app/package-lock.json', why: expect.stringContaining('@shop/core from a registry') },
    ]);
  });
});

describe('the lockfiles of other clients', () => {
  it("pnpm-lock.yaml keeps a peer's range that its manifest keeps", async () => {
    const entry = "{ '@shop/core': { specifier: ^1.0.0, version: 'link:../packages/core' } }";
    const files = {
      ...core,
      'ui/package.json': json({ peerDependencies: { '@shop/core': '^1.0.0' } }),
      'pnpm-lock.yaml': `importers:\n  ui:\n    dependencies: ${entry}\n`,
    };
    const changedBy = async (version: string) =>
      Object.keys((await stampPackages(files, { 'packages/core': version, ui: null })).changed).slice(1);
    expect(await changedBy('1.3.0')).toEqual([]);
    expect(await changedBy('2.0.0')).toEqual(['pnpm-lock.yaml', 'ui/package.json']);
  });

  const LOCKS: Record<string, (version: string) => string> = {
    'pnpm-lock.yaml': (version) => `lockfileVersion: '9.0'

importers:

  packages/app:
    dependencies:
      '@shop/core':
        specifier: workspace:^${version}
        version: link:../core
      left:
        specifier: ^1.2.3
        version: 1.2.3

packages:

  left@1.2.3: {}
`,
    'yarn.lock': (version) => `__metadata:
  version: 8

"@shop/core@npm:^${version}, @shop/core@workspace:^${version}, @shop/core@workspace:packages/core":
  version: 0.0.0-use.local
  resolution: "@shop/core@workspace:packages/core"

"app@workspace:packages/app":
  resolution: "app@workspace:packages/app"
  dependencies:
    "@shop/core": "workspace:^${version}"
    left: "npm:^1.2.3"

"ui@workspace:packages/ui":
  resolution: "ui@workspace:packages/ui"
  dependencies:
    "@shop/core": "npm:^${version}"
  peerDependencies:
    "@shop/core": ^${version}
`,
    'bun.lock': (version) => `{
  "workspaces": {
    "packages/core": { "name": "@shop/core", "version": "${version}", },
    "packages/app": { "version": "1.2.3", "dependencies": { "@shop/core": "workspace:^${version}", }, },
  },
}
`,
  };

  it.each(Object.entries(LOCKS))('%s follows the manifests', async (path, lock) => {
    for (const lineEnd of ['\n', '\r\n']) {
      const saved = (version: string) => lock(version).replaceAll('\n', lineEnd);
      const { changed, passedOver } = await stampPackages(
        { ...core, [path]: saved('1.2.3') },
        { 'packages/core': '2.0.0' },
      );
      expect(changed[path]).toBe(saved('2.0.0'));
      expect(passedOver).toEqual([]);
    }
  });
});
