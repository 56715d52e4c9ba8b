import { expect, it } from 'vitest';
import { SAMPLES } from '../../core/stamp/samples.js';
import { releasedRepository } from '../../support/repository.js';

const manifestsAt = (version: string) =>
  Object.fromEntries(
    Object.entries(SAMPLES).map(([path, sample]) => [
      path,
      sample({ semver: version, python: version, core: version }),
    ]),
  );

it('the built command loads every parser, and commits every manifest with the release', () => {
  const repository = releasedRepository('v1.2.3', manifestsAt('1.2.3'));
  repository.commit('feat: sell tea');
  const { status, stderr } = repository.tagwright('release');
  expect(status, stderr).toBe(0);
  const committed = Object.keys(SAMPLES).map((path) => [path, `${repository.git('show', `v1.3.0:${path}`)}\n`]);
  expect(Object.fromEntries(committed)).toEqual(manifestsAt('1.3.0'));
});

it('says when a build finds no version file, and stamps the one that is then named', () => {
  const project = (version: string) =>
    `<Project><PropertyGroup><Version>${version}</Version></PropertyGroup></Project>`;
  const repository = releasedRepository('v1.2.3', { 'Shop.sln': '', 'src/A/A.csproj': project('1.0.0') });
  const write = () => repository.tagwright('describe', '--write').stderr;
  expect(write()).toMatch(/^⚠ No file with a version was found in the repository's root.*"files"\.\n$/);
  repository.configure({ files: ['src/*/*.csproj'] });
  expect([write(), write()]).toEqual(['Wrote src/A/A.csproj\n', 'No version file needed a change.\n']);
  expect(repository.read('src/A/A.csproj')).toBe(project('1.2.3'));
});
