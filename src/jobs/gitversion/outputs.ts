import type { Variables } from '../../core/version/formats/template.js';
import { type Delivery, deliver } from '../../io/ci/delivery.js';
import { detectCi } from '../../io/ci/systems.js';
import { tell } from '../../io/terminal/output.js';
import { dotenvLines, planBuildNumber, planBuildServer } from './build-server.js';

export interface Destinations {
  /** GitVersion's kinds of output. */
  readonly outputs: readonly string[];
  readonly file: string;
  readonly numbersBuild: boolean;
}

/** GitVersion's `file`, `dotenv` and `buildserver` outputs. */
export async function publishVariables(
  variables: Variables,
  { outputs, file, numbersBuild }: Destinations,
): Promise<void> {
  const deliveries: Delivery[] = [];
  if (outputs.includes('file'))
    deliveries.push({ by: 'write', path: file, lines: [JSON.stringify(variables, null, 2)] });
  if (outputs.includes('dotenv')) deliveries.push({ by: 'print', lines: dotenvLines(variables) });
  if (outputs.includes('buildserver')) deliveries.push(...forBuildServer(variables, numbersBuild));
  await deliver(deliveries);
}

function forBuildServer(variables: Variables, numbersBuild: boolean): Delivery[] {
  const { env } = process;
  const system = detectCi(env);
  if (!system) {
    // Build scripts ask for this output on a developer's machine too, so it is no failure.
    tell('No CI system that tagwright knows is running this, so no variables were set.');
    return [];
  }
  return [
    ...(numbersBuild ? [planBuildNumber(system, variables, env)] : []),
    ...planBuildServer(system, variables, env),
  ];
}
