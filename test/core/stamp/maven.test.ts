import { describe, expect, it } from 'vitest';
import { hasTool, run } from '../../support/cli.js';
import { scratchFolder } from '../../support/repository.js';
import { stamp, stampPackages } from '../../support/stamping.js';

const pom = (...parts: string[]) => `<project><modelVersion>4.0.0</modelVersion>\n${parts.join('\n')}\n</project>\n`;
const named = (name: string, version: string, group = 'com.example') =>
  `<groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>`;
const child = (name: string, version: string) =>
  `<parent>${named('shop', version)}</parent><artifactId>${name}</artifactId>`;
const needs = (dependency: string) => `<dependencies><dependency>${dependency}</dependency></dependencies>`;

const modules = (version: string, properties = '') => ({
  'pom.xml': pom(
    named('shop', version),
    '<packaging>pom</packaging><modules><module>base</module><module>app</module></modules>',
    `<properties>${properties}</properties>`,
  ),
  'base/pom.xml': pom(child('base', version)),
  'app/pom.xml': pom(child('app', version), needs(named('base', version, '${project.groupId}'))),
});

const LAYOUTS: Record<string, (version: string) => Record<string, string>> = {
  'modules that name their parent': modules,
  'a revision property': (version) => modules('${revision}', `<revision>${version}</revision>`),
  'a revision in .mvn/maven.config': (version) => ({
    ...modules('${revision}'),
    '.mvn/maven.config': `-B\n-Drevision=${version}\n`,
  }),
};

describe.each(Object.entries(LAYOUTS))('a Maven project with %s', (_, layout) => {
  it('is stamped in every place', async () => {
    expect({ ...layout('1.2.3'), ...(await stamp(layout('1.2.3'))).changed }).toEqual(layout('1.3.0'));
  });

  it('is stamped through modules that share one version', async () => {
    const { changed } = await stampPackages(layout('1.2.3'), { base: '1.3.0', app: '1.3.0' });
    expect({ ...layout('1.2.3'), ...changed }).toEqual(layout('1.3.0'));
  });

  it.skipIf(!hasTool('mvn'))('is read back by mvn', async () => {
    const { folder } = await stamp(layout('1.2.3-SNAPSHOT'), { current: ['1.2.2'], version: '1.3.0-rc.1' });
    const { stdout } = run(folder.dir, 'mvn', ['-B', '--offline', `-Dmaven.repo.local=${scratchFolder()}`, 'validate']);
    expect(stdout.match(/Building \S+ \S+|BUILD \w+/g)).toEqual([
      ...['shop', 'base', 'app'].map((name) => `Building ${name} 1.3.0-rc.1`),
      'BUILD SUCCESS',
    ]);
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
