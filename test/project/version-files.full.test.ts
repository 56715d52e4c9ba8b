import { describe, expect, it } from 'vitest';
import { planProjectFiles } from '../../src/jobs/gitversion/dotnet-files.js';
import { COMPOSER, MAVEN, ODD, parts, project, SETUPTOOLS, workspace } from '../core/stamp/layouts.js';
import { hasTool, run } from '../support/cli.js';
import { scratchFolder, type TestRepository } from '../support/repository.js';
import { applied, folderWith, json, stamp, stampPackages } from '../support/stamping.js';

function npm({ dir }: TestRepository, ...args: string[]) {
  const { status, stdout, stderr } = run(dir, 'npm', [...args, '--offline', '--no-audit', '--ignore-scripts']);
  expect(status, stderr).toBe(0);
  return stdout;
}

function properties({ dir }: TestRepository, ...names: string[]) {
  const env = { DOTNET_CLI_TELEMETRY_OPTOUT: '1', DOTNET_NOLOGO: '1' };
  return JSON.parse(run(dir, 'dotnet', ['msbuild', `-getProperty:${names}`], { env }).stdout).Properties;
}

it.each([2, 3])('package-lock.json of version %i is what npm itself would write for a workspace', async (format) => {
  const folder = folderWith({
    'packages/core/package.json': json({ name: '@shop/core', version: '1.2.3' }),
    'package.json': json({ name: 'shop', workspaces: ['packages/*'], devDependencies: { '@shop/core': '^1.2.3' } }),
    'packages/app/package.json': json({ name: 'app', version: '1.2.3', dependencies: { '@shop/core': '~1.2.3' } }),
    'packages/ui/package.json': json({ name: 'ui', version: '1.2.3', peerDependencies: { '@shop/core': '1.x' } }),
  });
  npm(folder, 'install', '--package-lock-only', `--lockfile-version=${format}`);
  const { changed } = await stampPackages(folder, { 'packages/core': '2.0.0', 'packages/app': '1.2.4' });
  npm(folder, 'install', '--package-lock-only');
  expect(folder.read('package-lock.json')).toBe(changed['package-lock.json']);
  expect(JSON.parse(folder.read('package-lock.json')).packages).toMatchObject({
    'packages/core': { version: '2.0.0' },
    'packages/app': { version: '1.2.4', dependencies: { '@shop/core': '~2.0.0' } },
    'packages/ui': { version: '1.2.3', peerDependencies: { '@shop/core': '2.x' } },
  });
});

describe.skipIf(!hasTool('python3', ['-c', 'import setuptools.config.pyprojecttoml']))('setuptools', () => {
  it.each(Object.entries(SETUPTOOLS))('reads back %s', async (_, layout) => {
    const folder = folderWith(layout('1.2.3'));
    await stamp(folder, { version: '1.3.0-rc.1' });
    const script = folder.has('setup.py') ? ['setup.py'] : ['-c', 'import setuptools; setuptools.setup()'];
    const { stdout, stderr } = run(folder.dir, 'python3', [...script, '--version']);
    expect(stdout.trim(), stderr).toBe('1.3.0rc1');
  });
});

it.skipIf(!hasTool('mvn')).each(Object.entries(MAVEN))('mvn reads back %s', async (_, layout) => {
  const folder = folderWith(layout('1.2.3-SNAPSHOT'));
  await stamp(folder, { current: ['1.2.2'], version: '1.3.0-rc.1' });
  const { stdout } = run(folder.dir, 'mvn', ['-B', '--offline', `-Dmaven.repo.local=${scratchFolder()}`, 'validate']);
  expect(stdout.match(/Building \S+ \S+|BUILD \w+/g)).toEqual([
    ...['shop', 'base', 'app'].map((name) => `Building ${name} 1.3.0-rc.1`),
    'BUILD SUCCESS',
  ]);
});

it.skipIf(!hasTool('cargo'))('cargo reads back a workspace, with its lockfile', async () => {
  const folder = folderWith(workspace('1.2.3'));
  expect(run(folder.dir, 'cargo', ['generate-lockfile', '--offline']).status).toBe(0);
  await stamp(folder, { version: '2.0.0-rc.1' });
  const { stdout, stderr } = run(folder.dir, 'cargo', ['metadata', '--format-version=1', '--frozen']);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout).packages).toMatchObject([
    { name: 'app', version: '2.0.0-rc.1' },
    { name: 'base', version: '2.0.0-rc.1' },
    { name: 'tool', version: '0.7.0' },
  ]);
});

describe.skipIf(!hasTool('dotnet'))('dotnet', () => {
  it('reads back a prefix and a suffix', async () => {
    const props = parts('1.2.3', '').replace(/ Sdk=".*?"/, '');
    const folder = folderWith({ 'A.csproj': project(''), 'Directory.Build.props': props });
    await stamp(folder, { version: '1.3.0-rc.1' });
    expect(properties(folder, 'Version', 'VersionPrefix')).toEqual({ Version: '1.3.0-rc.1', VersionPrefix: '1.3.0' });
  });

  it('reads back the values of /updateprojectfiles as text', async () => {
    const folder = folderWith({ 'A.csproj': project('<Nullable>enable</Nullable>') });
    applied(folder, await planProjectFiles(folder.dir, ODD));
    const expected = { Version: ODD.SemVer, InformationalVersion: ODD.InformationalVersion };
    expect(properties(folder, 'Version', 'InformationalVersion')).toEqual(expected);
  });
});

it.skipIf(!hasTool('composer', ['--version', '--no-interaction']))(
  'writes a version that Composer takes, and keeps its lockfile fresh',
  async () => {
    const folder = folderWith({ 'composer.json': COMPOSER });
    const env = { COMPOSER_DISABLE_NETWORK: '1', COMPOSER_HOME: scratchFolder() };
    const composer = (...args: string[]) => run(folder.dir, 'composer', [...args, '--no-interaction'], { env });
    expect(composer('update', '--no-install').status).toBe(0);
    const { changed } = await stamp(folder, { version: '1.3.0-next.1' });
    expect(Object.keys(changed)).toEqual(['composer.json', 'composer.lock']);
    const { status, stderr } = composer('validate', '--check-lock');
    expect(status, stderr).toBe(0);
  },
);
