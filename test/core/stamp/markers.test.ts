import { expect, it } from 'vitest';
import { json, stamp, stampPackages } from '../../support/stamping.js';

const marked = (version: string) => {
  const [major, minor] = version.split('.');
  return `version: "3.8"
image: shop:${version}-alpine # x-release-please-version
other: 1.2.3
# x-release-please-start-major
uses: i18n/shop@v${major}
# x-release-please-end
minor: ${minor} # x-release-please-minor
{{ not YAML: [
`;
};

it('stamps only what is marked in a file that is named', async () => {
  const { changed } = await stamp({ 'a.yml': marked('1.2.3') }, { files: ['a.yml'], version: '2.0.0' });
  expect(changed).toEqual({ 'a.yml': marked('2.0.0') });
});

it("stamps a package's entry in release-please's manifest, and its extra files", async () => {
  const files = (version: string) => ({
    '.release-please-manifest.json': json({ 'libs/a': version, 'libs/b': '1.2.3' }),
    'release-please-config.json': json({ 'extra-files': ['a.yml'], packages: { 'libs/a': {}, 'libs/b': {} } }),
    'libs/a/a.yml': marked(version),
    'libs/b/a.yml': marked('1.2.3'),
  });
  const { changed, passedOver } = await stampPackages(files('1.2.3'), { 'libs/a': '1.3.0', 'libs/b': null });
  expect({ ...files('1.2.3'), ...changed }).toEqual(files('1.3.0'));
  expect(passedOver).toEqual([]);
});

it('stamps the artifacts of versions.txt that are in step, and their markers in any pom.xml', async () => {
  const files = (released: string, current: string) => ({
    'versions.txt': `# name:released:current\nshop:${released}:${current}\nshop-beta:0.4.0:0.4.1-SNAPSHOT\n`,
    'samples/pom.xml': `<project><dependencies>
<dependency><version>${current}</version><!-- {x-version-update:shop:current} --></dependency>
<dependency><version>0.4.0</version><!-- {x-version-update:shop-beta:released} --></dependency>
</dependencies></project>`,
    'fixtures/pom.xml': '<project>',
  });
  const before = files('1.2.3', '1.2.4-SNAPSHOT');
  expect({ ...before, ...(await stamp(before)).changed }).toEqual(files('1.3.0', '1.3.0'));
});
