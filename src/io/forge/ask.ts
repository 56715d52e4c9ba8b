import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import { failedWith, TagwrightError } from '../../core/errors/error.js';
import { badForgeReply, forgeNotFound, forgeRateLimited, forgeUnavailable } from '../../core/errors/forge.js';
import { exchange, type Reply, type Request } from './exchange.js';
import { type Forge, hostOf, projectUrl } from './forge.js';
import { askedPause, rateLimitPause, refusalIn } from './refusal.js';

export interface Question extends Request {
  /** For a request that must not be repeated when its reply is lost, as it may have been carried out. */
  readonly once?: boolean;
}

type Shape<Value> = v.GenericSchema<unknown, Value>;

/** A reply to use, or an error and the pause after which another try may succeed. */
type Outcome = { readonly reply: Reply } | { readonly error: TagwrightError; readonly pause?: number };

const ATTEMPTS = 3;
const MAX_PAGES = 1000;

/** The forge's answer, checked against `shape`. */
export async function ask<Value>(forge: Forge, question: Question, shape: Shape<Value>): Promise<Value> {
  return read(forge, await persist(forge, question), shape);
}

/** One of the project's resources, or undefined where it does not exist. */
export function lookUp<Value>(forge: Forge, resource: string, shape: Shape<Value>): Promise<Value | undefined> {
  return ask(forge, { url: projectUrl(forge, resource) }, shape).catch((error: unknown) => {
    if (failedWith(error, forgeNotFound)) return undefined;
    throw error;
  });
}

/** The pages of one of the project's lists, each asked for when it is wanted. Only the Link header ends a list. */
export async function* pages<Item>(forge: Forge, resource: string, item: Shape<Item>): AsyncGenerator<Item[]> {
  const url = projectUrl(forge, resource);
  url.searchParams.set(forge.kind === 'gitea' ? 'limit' : 'per_page', forge.kind === 'gitea' ? '50' : '100');
  for (let count = 0; count < MAX_PAGES; count++) {
    const reply = await persist(forge, { url });
    yield read(forge, reply, v.array(item));
    const query = nextQuery(reply.headers);
    if (query === undefined) return;
    url.search = query;
  }
  throw badForgeReply(hostOf(forge), `goes on for more than ${MAX_PAGES} pages`);
}

/** Only the link's query is taken. Behind a proxy its host may be another, where the token must not go. */
function nextQuery(headers: Headers): string | undefined {
  const links = headers.get('link')?.split('<') ?? [];
  const next = links.find((link) => /;\s*rel="?next\b/.test(link));
  return next?.slice(next.indexOf('?') + 1, next.indexOf('>'));
}

async function persist(forge: Forge, question: Question): Promise<Reply> {
  const { patience } = forge;
  for (let count = 1; ; count++) {
    const outcome = await attempt(forge, question, patience.retry * 2 ** (count - 1));
    if ('reply' in outcome) return outcome.reply;
    const { error, pause = Number.POSITIVE_INFINITY } = outcome;
    if (count === ATTEMPTS || pause > patience.rateLimit) throw error;
    await sleep(pause);
  }
}

async function attempt(forge: Forge, question: Question, backOff: number): Promise<Outcome> {
  const failed = (error: TagwrightError, pause = backOff): Outcome =>
    error.code === forgeUnavailable.code && !question.once ? { error, pause } : { error };
  try {
    const reply = await exchange(forge, question);
    const pause = rateLimitPause(reply);
    if (pause !== undefined) {
      return { error: forgeRateLimited(hostOf(forge), pause / 1000), pause: Math.max(pause, backOff) };
    }
    const error = refusalIn(forge, reply);
    return error ? failed(error, askedPause(reply.headers)) : { reply };
  } catch (error) {
    if (error instanceof TagwrightError) return failed(error);
    throw error;
  }
}

function read<Value>(forge: Forge, { json }: Reply, shape: Shape<Value>): Value {
  if (json === undefined) throw badForgeReply(hostOf(forge), 'is not JSON');
  const result = v.safeParse(shape, json, { abortEarly: true });
  if (result.success) return result.output;
  const place = v.getDotPath(result.issues[0]);
  throw badForgeReply(hostOf(forge), `is not what a ${forge.kind} API sends${place ? ` (at ${place})` : ''}`);
}
