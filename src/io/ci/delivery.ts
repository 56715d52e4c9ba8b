import { appendFileSync } from 'node:fs';
import { ciUnreachable, notInCi } from '../../core/errors/describe.js';
import { causeOf } from '../../core/errors/error.js';
import { replaceFile } from '../disk/replace-file.js';
import { print } from '../terminal/output.js';
import type { Environment } from './systems.js';

/** One step of handing variables to a CI system. */
export type Delivery =
  | { readonly by: 'print'; readonly lines: readonly string[] }
  | { readonly by: 'append' | 'write'; readonly path: string; readonly lines: readonly string[] }
  | { readonly by: 'POST' | 'PUT'; readonly url: string; readonly body: object };

const PATIENCE_MS = 10_000;

/** A path or an address that the CI system gives to each job. */
export function givenByCi(env: Environment, name: string): string {
  const value = env[name];
  if (!value) throw notInCi(name);
  return value;
}

/** AppVeyor reads no file and no output: its agent on the build machine takes requests. */
export function appveyorRequest(env: Environment, by: 'POST' | 'PUT', path: string, body: object): Delivery {
  return { by, url: `${givenByCi(env, 'APPVEYOR_API_URL').replace(/\/$/, '')}/api/${path}`, body };
}

export async function deliver(deliveries: readonly Delivery[]): Promise<void> {
  for (const delivery of deliveries) {
    if ('url' in delivery) {
      await send(delivery.by, delivery.url, delivery.body);
      continue;
    }
    const text = `${delivery.lines.join('\n')}\n`;
    if (delivery.by === 'print') print(text);
    else if (delivery.by === 'append') appendFileSync(delivery.path, text);
    else replaceFile(delivery.path, text);
  }
}

async function send(method: string, url: string, body: object): Promise<void> {
  const response = await fetch(url, {
    method,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    redirect: 'error',
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).catch((thrown: Error) => {
    throw ciUnreachable(url, causeOf(thrown.cause ?? thrown));
  });
  await response.body?.cancel();
  if (!response.ok) throw ciUnreachable(url, `status ${response.status}`);
}
