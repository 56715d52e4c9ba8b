import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface Received {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Record<string, unknown>;
}

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  /** Text is sent as it is, and anything else as JSON. */
  body?: unknown;
  /** `cut` drops the connection in the middle of the body, and `stall` never ends it. */
  fault?: 'cut' | 'stall';
}

export type Handler = (request: Received) => Answer;

/** Answers in the server's place, or returns nothing to let the request through. */
export type Interceptor = (request: Received, usual: Handler) => Answer | undefined;

/** An HTTP server on 127.0.0.1 that stops when the test ends. */
export async function startServer(usual: Handler) {
  const requests: Received[] = [];
  let intercept: Interceptor = () => undefined;
  const server = createServer(async (incoming, response) => {
    const { method = 'GET', headers } = incoming;
    const body = method === 'GET' ? {} : ((await json(incoming)) as Received['body']);
    const request = { method, headers, body, url: new URL(incoming.url ?? '', origin) };
    requests.push(request);
    send(response, intercept(request, usual) ?? usual(request));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin: string = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return {
    origin,
    requests,
    intercept(interceptor: Interceptor) {
      intercept = interceptor;
    },
    /** Gives these answers to the next requests, and then works as usual. */
    failNext(...answers: Answer[]) {
      intercept = () => answers.shift();
    },
  };
}

function send(response: ServerResponse, { status = 200, headers, body = {}, fault }: Answer) {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  response.writeHead(status, headers);
  if (!fault) response.end(text);
  else response.write(text.slice(0, 1), () => fault === 'cut' && response.destroy());
}

/** One page of a list, with the Link header that all three forges send. */
export function paged({ url }: Received, items: unknown[], sizeParameter: string, maxSize: number): Answer {
  const size = Math.min(Number(url.searchParams.get(sizeParameter) ?? 20), maxSize);
  const page = Number(url.searchParams.get('page') ?? 1);
  const link = (number: number, relation: string) => {
    const target = new URL(url);
    target.searchParams.set('page', String(number));
    return `<${target}>; rel="${relation}"`;
  };
  const links = [link(1, 'first'), ...(page * size < items.length ? [link(page + 1, 'next')] : [])];
  return { headers: { link: links.join(', ') }, body: items.slice((page - 1) * size, page * size) };
}
