import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { messages } from './anthropic.ts';
import type { Body } from './api.ts';
import { generateContent } from './gemini.ts';
import { createModel } from './model.ts';
import { chat, embeddings, responses } from './openai.ts';

const APIS = [chat, responses, embeddings, messages, generateContent];
const MAX_REMEMBERED = 100;

export interface FakeProvider {
  readonly url: string;
  /** The latest requests. */
  readonly requests: { path: string; headers: http.IncomingHttpHeaders; body: Body }[];
  close(): void;
}

function toSse(event: object | string): string {
  if (typeof event === 'string') return `data: ${event}\n\n`;
  return `${'type' in event ? `event: ${event.type}\n` : ''}data: ${JSON.stringify(event)}\n\n`;
}

/** Speaks the OpenAI, Anthropic and Gemini APIs on loopback. A prompt with `status=429` gets that status. */
export async function startFakeProvider(): Promise<FakeProvider> {
  const requests: FakeProvider['requests'] = [];
  const model = createModel();

  const server = http.createServer(async (request, response) => {
    const sendJson = (status: number, value: object): unknown =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
    const path = request.url?.split('?')[0] ?? '';
    const api = APIS.find((candidate) => candidate.path.test(path));
    const body = (await json(request).catch(() => ({}))) as Body;
    if (requests.push({ path, headers: request.headers, body }) > MAX_REMEMBERED) requests.shift();
    if (!api) return sendJson(404, { error: { type: 'not_found' } });

    const ask = api.ask(body, path);
    const status = /status=(\d{3})/.exec(ask.prompt)?.[1];
    if (status) return sendJson(Number(status), { error: { type: 'fake_error', message: `You asked: ${ask.prompt}` } });
    const turn = model(ask);
    const events = api.events(turn, body, path);
    if (!events) return sendJson(200, api.whole(turn));
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    for (const event of events) response.write(toSse(event));
    return response.end();
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
