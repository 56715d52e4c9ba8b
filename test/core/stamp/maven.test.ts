import { describe, expect, it } from 'vitest';
import { stamp, stampPackages } from '../../support/stamping.js';
import { MAVEN, named, needs, pom } from './layouts.js';

describe.each(Object.entries(MAVEN))('a Maven project with %s', (_, layout) => {
  it('is stamped in every place', async () => {
    expect({ ...layout('1.2.3'), ...(await stamp(layout('1.2.3'))).changed }).toEqual(layout('1.3.0'));
  });

  it('is stamped through modules that share one version', async () => {
    const { changed } = await stampPackages(layout('1.2.3'), { base: '1.3.0', app: '1.3.0' });
    expect({ ...layout('1.2.3'), ...changed }).toEqual(layout('1.3.0'));
  });
});

it("follows a dependency through its property, and leaves another group's", async () => {
  const app = (version: string) =>
    pom(
      named('app', '1.2.3'),
      `<properties><base.version>${version}</base.version></properties>`,
      needs(named('base', '${base.version}')),
      `<dependencyManagement>${needs(named('base', '1.2.3', 'org.other'))}</dependencyManagement>`,
    );
  const files = { 'base/pom.xml': pom(named('base', '1.2.3')), 'app/pom.xml': app('1.2.3') };
  expect((await stampPackages(files, { base: '1.3.0', app: null })).changed['app/pom.xml']).toBe(app('1.3.0'));
});

it('stamps a module that has no parent, while it holds the same version', async () => {
  const files = (version: string) => ({
    'pom.xml': pom(named('shop', version), '<modules><module>bom</module><module>demo</module></modules>'),
    'bom/pom.xml': pom(named('bom', version), needs(named('shop', version))),
    'demo/pom.xml': pom(named('demo', '0.1-SNAPSHOT')),
  });
  const { changed, passedOver } = await stamp(files('1.2.4-SNAPSHOT'));
  expect({ ...files('1.2.4-SNAPSHOT'), ...changed }).toEqual(files('1.3.0'));
  expect(passedOver.map(({ path }) => path)).toEqual(['demo/pom.xml']);
});
