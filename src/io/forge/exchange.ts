import { causeOf, TagwrightError } from '../../core/errors/error.js';
import { badForgeReply, forgeRedirected, forgeUnavailable } from '../../core/errors/forge.js';
import { type Forge, hostOf } from './forge.js';

export interface Request {
  readonly url: URL;
  readonly method?: 'GET' | 'POST' | 'PATCH';
  readonly body?: object;
}

export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  /** Undefined where the body is not JSON. */
  readonly json: unknown;
}

const MAX_MEBIBYTES = 32;
const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

/** Sends a request once, and reads the whole reply. Nothing is sent to another origin than the API's. */
export async function exchange(forge: Forge, request: Request): Promise<Reply> {
  const { patience } = forge;
  const timeout = AbortSignal.timeout(patience.reply);
  try {
    const response = await follow(forge, request, timeout);
    return { status: response.status, headers: response.headers, json: await readJson(forge, response) };
  } catch (error) {
    if (error instanceof TagwrightError) throw error;
    throw forgeUnavailable(
      hostOf(forge),
      timeout.aborted ? `no answer in ${patience.reply / 1000} s` : networkCause(error),
    );
  }
}

/** fetch's own way with redirects keeps GitLab's token headers on other hosts, and turns a POST into a GET. */
async function follow(forge: Forge, { url, method, body }: Request, signal: AbortSignal): Promise<Response> {
  const headers = { ...headersOf(forge), ...(body && { 'content-type': 'application/json' }) };
  let target = url;
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    if (target.origin !== new URL(forge.api).origin) throw forgeRedirected(hostOf(forge), target.origin);
    const response = await fetch(target, { method, headers, body: JSON.stringify(body), redirect: 'manual', signal });
    const location = response.headers.get('location');
    if (!location || !REDIRECTS.includes(response.status)) return response;
    await response.body?.cancel();
    target = new URL(location, target);
  }
  throw badForgeReply(hostOf(forge), `redirects more than ${MAX_REDIRECTS} times`);
}

function headersOf({ kind, variable, token }: Forge): Record<string, string> {
  const usual = {
    'user-agent': 'tagwright',
    accept: kind === 'github' ? 'application/vnd.github+json' : 'application/json',
  };
  if (!token) return usual;
  if (variable === 'CI_JOB_TOKEN') return { ...usual, 'job-token': token };
  return { ...usual, authorization: `${kind === 'gitea' ? 'token' : 'Bearer'} ${token}` };
}

async function readJson(forge: Forge, { body }: Response): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MAX_MEBIBYTES * 2 ** 20) throw badForgeReply(hostOf(forge), `is larger than ${MAX_MEBIBYTES} MiB`);
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}

/** fetch says only "fetch failed". The reason is in its cause, or with several addresses in that one's first error. */
function networkCause(error: unknown): string {
  const cause = error instanceof Error && error.cause ? error.cause : error;
  return causeOf(cause instanceof AggregateError ? cause.errors[0] : cause);
}
