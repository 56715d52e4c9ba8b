import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { platformNamed } from '../../scripts/standalone/platforms.js';
import { runTheLoopIn } from '../e2e/loop.js';
import { hasTool } from '../support/cli.js';
import { succeed } from '../support/package.js';
import { createRepository } from '../support/repository.js';
import { hasPackages, machineWithoutNode, NUGET_CONFIG, PACKAGES } from './machine.js';

function runTheLoop() {
  const repo = createRepository();
  repo.commit('first steps', { 'pyproject.toml': '[project]\nname = "shop"\nversion = "1.4.2"\n' });
  repo.tag('v1.4.2');
  return runTheLoopIn(repo, ['tagwright']).then(() => expect(repo.read('pyproject.toml')).toContain('"1.5.0"'));
}

function wheel() {
  return join(PACKAGES, readdirSync(PACKAGES).find((name) => name.endsWith(`${platformNamed().wheel}.whl`)) ?? '');
}

describe.skipIf(!hasPackages)('the whole loop, with no Node', { timeout: 600_000 }, () => {
  test('from the executable alone, which matches its checksum', () => {
    const { bin } = machineWithoutNode();
    const name = `tagwright-${platformNamed().name}`;
    expect(succeed(PACKAGES, ['shasum', '--algorithm', '256', '--check', 'SHA256SUMS'])).toContain(`${name}: OK`);
    mkdirSync(bin);
    copyFileSync(join(PACKAGES, name), join(bin, 'tagwright'));
    return runTheLoop();
  });

  test.skipIf(!hasTool('pip'))('from the wheel, through pip', () => {
    const { home } = machineWithoutNode();
    succeed(home, ['pip', 'install', '--no-index', '--ignore-installed', '--prefix', home, wheel()]);
    return runTheLoop();
  });

  test.skipIf(!hasTool('pipx'))('from the wheel, through pipx', () => {
    const { home, bin } = machineWithoutNode();
    // pipx first installs a pip of its own. It gets the one that comes with Python, so that no index is asked.
    const python = succeed(home, ['pipx', 'environment', '--value', 'PIPX_DEFAULT_PYTHON']).trim();
    const bundled = join(
      succeed(home, [python, '-c', 'import ensurepip; print(*ensurepip.__path__)']).trim(),
      '_bundled',
    );
    succeed(home, ['pipx', 'install', wheel()], {
      env: { PIPX_BIN_DIR: bin, PIP_NO_INDEX: '1', PIP_FIND_LINKS: bundled },
    });
    return runTheLoop();
  });

  test.skipIf(!hasTool('uv'))('from the wheel, through uv', () => {
    const { home, bin } = machineWithoutNode();
    succeed(home, ['uv', 'tool', 'install', '--offline', wheel()], { env: { UV_TOOL_BIN_DIR: bin } });
    return runTheLoop();
  });

  test.skipIf(!hasTool('dotnet'))('from the .NET tool', () => {
    const { home, bin } = machineWithoutNode();
    writeFileSync(join(home, 'nuget.config'), NUGET_CONFIG);
    succeed(home, ['dotnet', 'tool', 'install', 'tagwright', '--prerelease', '--tool-path', bin]);
    return runTheLoop();
  });
});
