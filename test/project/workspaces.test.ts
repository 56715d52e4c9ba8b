import { expect, test } from 'vitest';
import { findWorkspaces } from '../../src/project/workspaces.js';
import { PlainHistory } from '../support/history.js';

function holding(files: Record<string, string>) {
  const history = new PlainHistory();
  history.commit('feat: open the shop', files);
  history.configure({ packages: 'workspaces' });
  return history;
}

async function outline(files: Record<string, string>) {
  return (await findWorkspaces(holding(files).project().files)).map((item) => {
    const dependencies = item.dependencies.map(({ kind, name, range }) => `, ${kind} ${name} ${range}`).join('');
    return `${item.folder || '.'}: ${item.private ? 'private ' : ''}${item.name} ${item.version}${dependencies}`;
  });
}

test('Cargo: members, inherited fields, and crates that are only depended on', async () => {
  expect(
    await outline({
      'Cargo.toml': `[workspace]\nmembers = ["crates/*"]\nexclude = ["crates/old"]\npackage.version = "0.4.0"
        dependencies.coins = { path = "coins", package = "shop-coins", version = "0.2" }`,
      'crates/till/Cargo.toml':
        '[package]\nname = "till"\nversion.workspace = true\n[dependencies]\ncoins.workspace = true\nlog = "1"',
      'crates/task/Cargo.toml':
        '[package]\nname = "task"\nversion = "0.1.0"\npublish = false\n[dev-dependencies]\ntill.path = "../till"',
      'crates/old/Cargo.toml': '[package]\nname = "old"',
      'coins/Cargo.toml': '[package]\nname = "shop-coins"\nversion = "0.2.1"',
    }),
  ).toEqual([
    'crates/task: private task 0.1.0, dev till *',
    'crates/till: till 0.4.0, runtime shop-coins ^0.2',
    'coins: shop-coins 0.2.1',
  ]);
});

test('uv: members by their normalised names, and a root that is not built', async () => {
  expect(
    await outline({
      'pyproject.toml':
        '[project]\nname = "shop"\nversion = "0"\n[tool.uv.workspace]\nmembers = ["libs/*"]\nexclude = ["libs/old"]',
      'libs/till/pyproject.toml':
        '[project]\nname = "Shop_Till"\nversion = "1.0.0"\ndependencies = ["Shop.Coins[euro] >=2.0.0; os_name"]',
      'libs/old/pyproject.toml': '[project]\nname = "old"',
    }),
  ).toEqual(['.: private shop 0', 'libs/till: shop-till 1.0.0, runtime shop-coins >=2.0.0']);
});

test.each([
  ['pubspec.yaml', 'name: shop\nworkspace: [libs/till, libs/till/example]'],
  ['melos.yaml', 'packages: [libs/**]'],
])('pub: the members that %s lists', async (path, text) => {
  expect(
    await outline({
      [path]: text,
      'libs/till/pubspec.yaml': 'name: till\nversion: 1.0.0\ndependencies:\n  coins: ^2.0.0',
      'libs/till/example/pubspec.yaml':
        'name: demo\nversion: 1.0.0\npublish_to: none\ndev_dependencies:\n  till: {path: ..}',
    }),
  ).toEqual(['libs/till/example: private demo 1.0.0, dev till *', 'libs/till: till 1.0.0, runtime coins ^2.0.0']);
});

test('Maven: modules however deep, which depend on their parent', async () => {
  const pom = (name: string, rest: string) => `<project><artifactId>${name}</artifactId>${rest}</project>`;
  expect(
    await outline({
      'pom.xml': pom('shop', '<version>2.0.0</version><modules><module>till</module></modules>'),
      'till/pom.xml': pom(
        'till',
        '<parent><artifactId>shop</artifactId><version>2.0.0</version></parent><modules><module>it</module></modules>',
      ),
      'till/it/pom.xml': pom(
        'it',
        '<version>1</version><properties><maven.deploy.skip>true</maven.deploy.skip></properties>',
      ),
    }),
  ).toEqual(['.: shop 2.0.0', 'till: till 2.0.0, runtime shop =', 'till/it: private it 1']);
});

test.each([{}, { 'go.work': 'use . // the shop\nuse (\n\t./till\n\t./tools\n)\n' }])(
  'Go with %j: tags by folder',
  async (work) => {
    const history = holding({
      ...work,
      'go.mod':
        'module example.com/shop/v2\nrequire example.com/shop/till v0.3.0\nreplace example.com/shop/till => ./till\n',
      'till/go.mod': 'module example.com/shop/till\n',
      'till/testdata/go.mod': 'module sample\n',
      'tools/go.mod': 'module example.com/shop/tools\n',
    });
    for (const tag of ['v2.0.0', 'till/v0.3.0']) history.tag(tag);
    history.commit('feat: take cards', { 'till/cards.go': '', 'tools/lint.go': '' });
    expect(await history.nextTags()).toBe('v2.0.1 till/v0.4.0');
  },
);

test.each([{ 'go.mod': 'module shop' }, { 'Cargo.toml': '[package]\nname = "shop"\n[workspace]' }])(
  '%j is no monorepo',
  async (files) => {
    expect(await outline(files)).toEqual([]);
  },
);
