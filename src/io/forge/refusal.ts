import { STATUS_CODES } from 'node:http';
import * as v from 'valibot';
import type { TagwrightError } from '../../core/errors/error.js';
import { forgeDenied, forgeNotFound, forgeRejected, forgeUnavailable } from '../../core/errors/forge.js';
import type { Reply } from './exchange.js';
import { type Forge, hostOf } from './forge.js';

const MAX_QUOTED = 300;
// GitHub asks for a minute's pause where a rate limit names no time.
const DEFAULT_PAUSE = 60_000;

const words = v.fallback(v.optional(v.string()), undefined);
const detail = v.object({ type: words, message: words, field: words, code: words });
// GitLab sends a list of sentences, or one for each field that is at fault.
const listed = v.pipe(
  v.record(v.string(), v.union([v.string(), v.array(v.string())])),
  v.transform((fields) => Object.entries(fields).map(([name, faults]) => [name, faults].flat().join(' '))),
);
const sentences = v.pipe(
  v.union([v.array(v.string()), listed]),
  v.transform((all) => all.join('; ')),
);
const complaintSchema = v.fallback(
  v.object({
    message: v.optional(v.union([sentences, words])),
    error: words,
    error_description: words,
    errors: v.fallback(v.array(detail), []),
  }),
  { errors: [] },
);

/** The milliseconds until a rate limit passes, or undefined where the reply is not about one. */
export function rateLimitPause({ status, headers, json }: Reply): number | undefined {
  const { message = '', errors } = v.parse(complaintSchema, json);
  const header = (name: string): string | null =>
    headers.get(`x-ratelimit-${name}`) ?? headers.get(`ratelimit-${name}`);
  const isUsedUp = header('remaining') === '0';
  const retryAfter = headers.get('retry-after');
  const isLimited =
    status === 429 ||
    (status === 403 && (isUsedUp || retryAfter !== null || /rate limit/i.test(message))) ||
    errors.some(({ type }) => type?.startsWith('RATE_LIMIT'));
  if (!isLimited) return undefined;
  const reset = isUsedUp ? Number(header('reset') ?? Number.NaN) * 1000 : Number.NaN;
  return askedPause(headers) ?? timeUntil(reset, headers) ?? DEFAULT_PAUSE;
}

/** Retry-After, in milliseconds. It is written as seconds or as a date. */
export function askedPause(headers: Headers): number | undefined {
  const written = headers.get('retry-after') ?? '';
  return /^\d+$/.test(written) ? Number(written) * 1000 : timeUntil(Date.parse(written), headers);
}

/** By the server's clock, as this machine's may be off. */
function timeUntil(moment: number, headers: Headers): number | undefined {
  return Number.isNaN(moment) ? undefined : Math.max(0, moment - (Date.parse(headers.get('date') ?? '') || Date.now()));
}

/** The error that a reply amounts to, if any. GraphQL reports its errors under status 200. */
export function refusalIn(forge: Forge, { status, json }: Reply): TagwrightError | undefined {
  const complaint = v.parse(complaintSchema, json);
  const [first] = complaint.errors;
  if (status < 300 && !first) return undefined;
  const host = hostOf(forge);
  const answer = quote(forge, status, complaint);
  if (status === 404 || first?.type === 'NOT_FOUND') return forgeNotFound(host, forge.project, forge.variable);
  if (status === 401 || status === 403 || first?.type === 'FORBIDDEN' || first?.type === 'INSUFFICIENT_SCOPES') {
    return forgeDenied(host, answer, accessHint(forge, status));
  }
  return status >= 500 || status === 408 ? forgeUnavailable(host, answer) : forgeRejected(host, answer);
}

function accessHint({ variable, token }: Forge, status: number): string {
  if (!token) return `Set ${variable} to a token of that host.`;
  if (variable === 'CI_JOB_TOKEN') return 'A job token may do little. Set GITLAB_TOKEN to one with the api scope.';
  return status === 401
    ? `The token in ${variable} is wrong or has expired. Replace it.`
    : `The token in ${variable} must be allowed to read pull requests, and to write releases for --publish.`;
}

function quote({ token }: Forge, status: number, complaint: v.InferOutput<typeof complaintSchema>): string {
  const details = complaint.errors.map(({ message, field, code }) => message ?? [field, code].join(' ').trim());
  const said = [complaint.message ?? complaint.error_description ?? complaint.error, ...details].filter(Boolean);
  const text = said.join('; ').replace(`${status} `, '') || (STATUS_CODES[status] ?? '');
  // A server may echo the request.
  const safe = (token ? text.replaceAll(token, '***') : text).slice(0, MAX_QUOTED);
  return status < 300 ? safe : `${status} ${safe}`;
}
