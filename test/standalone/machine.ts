import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, vi } from 'vitest';
import { hasTool } from '../support/cli.js';
import { CHECKOUT } from '../support/package.js';
import { scratchFolder } from '../support/repository.js';
import { pathWithoutNode } from '../support/without-node.js';

/** What `npm run build:packages` makes. */
export const PACKAGES = join(CHECKOUT, 'build/packages');
export const hasPackages = existsSync(join(PACKAGES, 'SHA256SUMS'));

/** Until the test ends, the user has an empty home with `bin` on the PATH, and no Node. */
export function machineWithoutNode() {
  const home = scratchFolder();
  const bin = join(home, 'bin');
  const variables = {
    PATH: `${bin}${delimiter}${pathWithoutNode(join(home, 'programs'))}`,
    HOME: home,
    DOTNET_CLI_HOME: home,
    NUGET_PACKAGES: join(home, 'packages'),
    DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
    DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
    DOTNET_NOLOGO: '1',
  };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  expect(hasTool('node')).toBe(false);
  return { home, bin };
}

/** A nuget.config whose only source is the packages that were built. */
export const NUGET_CONFIG = `<configuration>
  <packageSources><clear /><add key="built" value="${PACKAGES}" /></packageSources>
</configuration>`;
