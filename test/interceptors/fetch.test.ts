import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { wrapFetch } from 'tokenwire';
import * as undici from 'undici';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { closedUrl, fakeProvider, serve } from '../support/servers.ts';
import { instrument } from '../support/telemetry.ts';
import { askChat, CHAT, chatBody, chatChunk, counts, post, sse } from '../support/wire.ts';

const PATH = '/v1/chat/completions';
const whole = JSON.stringify(chatBody(counts(11, 22)));
const counted = [{ request: { model: 'gpt-5' }, tokens: { input: 11, output: 22 } }];
const event = sse(chatChunk({ content: 'Hi' }));

describe('on the wire', () => {
  async function openStream(init = {}) {
    let server;
    const url = await serve((_, response) => {
      server = response.writeHead(200, { 'content-type': 'text/event-stream' });
      response.write(event);
    });
    const reader = (await fetch(url + PATH, post(askChat(), init))).body.getReader();
    await reader.read();
    return { reader, server };
  }

  test('fetch and its response look as they did', async () => {
    const describeFetch = () => [
      fetch.name,
      fetch.length,
      { ...Object.getOwnPropertyDescriptor(globalThis, 'fetch'), value: 0 },
    ];
    const before = describeFetch();
    const { records } = instrument();
    expect(describeFetch()).toEqual(before);
    const response = await fetch((await serve((_, response) => response.end(whole))) + PATH, post(askChat()));
    expect(Object.getOwnPropertyNames(response)).toEqual([]);
    expect(await response.text()).toBe(whole);
    expect(records).toMatchObject(counted);
  });

  test('a cancel is an abort, not an error', async () => {
    const { records } = instrument();
    const { reader, server } = await openStream();
    await Promise.all([reader.cancel(), once(server, 'close')]);
    expect([records[0].response.finishReasons, records[0].error, records[0].verdict]).toEqual([
      ['aborted'],
      undefined,
      undefined,
    ]);
  });

  test('an abort is one whatever its reason', async () => {
    const { records } = instrument();
    const controller = new AbortController();
    const { reader } = await openStream({ signal: controller.signal });
    const reason = Object.assign(new Error('left'), { code: 'USER_LEFT' });
    controller.abort(reason);
    await expect(reader.read()).rejects.toBe(reason);
    expect(records).toMatchObject([{ response: { finishReasons: ['aborted'] } }]);
  });

  test('broken and refused connections are errors', async () => {
    const { records } = instrument();
    const { reader, server } = await openStream();
    server.destroy();
    await expect(reader.read()).rejects.toThrow(TypeError);
    await expect(fetch((await closedUrl()) + PATH, post(askChat()))).rejects.toThrow(TypeError);
    expect(records.map((record) => record.error.type)).toEqual(['UND_ERR_SOCKET', 'ECONNREFUSED']);
  });

  test('a request that was sent and never answered may have been billed', async () => {
    const { records } = instrument();
    for (const url of [await serve((_, response) => response.destroy()), await closedUrl()])
      await fetch(url + PATH, post(askChat())).catch(() => {});
    expect(records.map((record) => record.usageSource)).toEqual(['missing', 'not_billed']);
  });

  test('a reader that waits holds the server back', async () => {
    instrument();
    let sent = 0;
    const url = await serve((_, response) => {
      const pump = () => {
        do sent += event.length * 100;
        while (response.write(event.repeat(100)) && sent < 1e8);
      };
      response.on('drain', pump);
      pump();
    });
    const response = await fetch(url + PATH, post(askChat()));
    await sleep(1000);
    expect(sent).toBeLessThan(2e7);
    await response.body.cancel();
  });

  test('a redirect gives one record', async () => {
    const { records } = instrument();
    const url = await serve((request, response) =>
      request.url === PATH ? response.writeHead(307, { location: `/eu${PATH}` }).end() : response.end(whole),
    );
    await (await fetch(url + PATH, post(askChat()))).text();
    expect(records).toMatchObject(counted);
  });

  test('other APIs give none, even on a similar path', async () => {
    const { records } = instrument();
    const url = await serve((_, response) => response.end('{"status":"completed"}'));
    for (const path of ['/orders', '/v1/messages', '/survey/responses', '/v1/messages/count_tokens']) {
      await (await fetch(url + path, post({ text: 'hi' }))).text();
    }
    expect(records).toEqual([]);
  });
});

describe('wrapFetch', () => {
  test.each([
    ['the global fetch', () => fetch],
    ['npm undici', () => undici.fetch],
    ['a wrapped fetch', () => wrapFetch(fetch)],
    [
      'a fetch that waits, changes the request and rebuilds the response',
      () => async (url, init) => {
        await sleep(1);
        return new Response(
          (await undici.fetch(url.replace('/v1', '/proxy'), { ...init, body: `${init.body} ` })).body,
        );
      },
    ],
  ])('around %s counts concurrent calls once each', async (_, inner) => {
    const { records } = instrument();
    const { url } = await fakeProvider();
    const wrapped = wrapFetch(inner());
    await Promise.all([1, 2, 3].map(async (n) => (await wrapped(url + PATH, post(askChat(`answer=${n}`)))).text()));
    expect(records.map((record) => record.tokens.output).sort()).toEqual([1, 2, 3]);
  });

  test('stops when the instrumentation is disabled', async () => {
    const { records, instrumentation } = instrument();
    const wrapped = wrapFetch(async () => new Response(whole));
    instrumentation.disable();
    await (await wrapped(CHAT, post(askChat()))).text();
    expect(records).toEqual([]);
  });
});

describe('a mock', () => {
  test('is recorded as the global fetch, and stays a mock', async () => {
    const answer = new Response(whole);
    vi.stubGlobal('fetch', vi.fn().mockResolvedValue(answer));
    onTestFinished(() => void vi.unstubAllGlobals());
    const { records } = instrument();
    const response = await fetch(new Request(CHAT, post(askChat())));
    expect(response).toBe(answer);
    expect(await response.text()).toBe(whole);
    expect(fetch).toHaveBeenCalledOnce();
    expect(records).toMatchObject(counted);
  });

  test.each(['POST', 'post', 'Post'])('is recorded with the method written as %s', async (method) => {
    const { records } = instrument();
    await (await wrapFetch(async () => new Response(whole))(CHAT, post(askChat(), { method }))).text();
    expect(records).toMatchObject(counted);
  });

  test('is read with the headers that it came with, whatever the app does to them', async () => {
    const { records } = instrument();
    const mock = wrapFetch(async () => new Response(whole, { headers: { 'x-litellm-response-cost': '0.5' } }));
    const response = await mock(CHAT, post(askChat()));
    response.headers.delete('x-litellm-response-cost');
    await response.text();
    expect(records).toMatchObject([{ cost: { source: 'reported', usd: 0.5 } }]);
  });

  test.each([
    ['json', async (response) => JSON.stringify(await response.json())],
    ['a clone', async (response) => (await Promise.all([response.clone().text(), response.text()]))[0]],
    ['a new response', (response) => new Response(response.body).text()],
    [
      'a pipe',
      async (response) => (await Array.fromAsync(response.body.pipeThrough(new TextDecoderStream()))).join(''),
    ],
    [
      "the caller's buffer",
      async (response) => {
        const reader = response.body.getReader({ mode: 'byob' });
        let text = '';
        for (;;) {
          const { done, value } = await reader.read(new Uint8Array(16));
          if (done) return text;
          text += Buffer.from(value);
        }
      },
    ],
  ])('can be read through %s', async (_, read) => {
    const { records } = instrument();
    const response = await wrapFetch(async () => new Response(whole))(CHAT, post(askChat()));
    expect([response.bodyUsed, response.body.locked]).toEqual([false, false]);
    expect(await read(response)).toBe(whole);
    expect(response.bodyUsed).toBe(true);
    expect(records).toMatchObject(counted);
  });

  test('is pulled only as the app reads, and hears of a cancel', async () => {
    const { records } = instrument();
    const source = { pull: vi.fn((controller) => controller.enqueue(Buffer.from(event))), cancel: vi.fn() };
    const response = await wrapFetch(async () => new Response(new ReadableStream(source, { highWaterMark: 0 })))(
      CHAT,
      post(askChat()),
    );
    const reader = response.body.getReader();
    await reader.read();
    await reader.cancel('enough');
    expect(source.pull).toHaveBeenCalledOnce();
    expect(source.cancel).toHaveBeenCalledWith('enough');
    expect(records).toMatchObject([{ response: { finishReasons: ['aborted'] } }]);
  });

  test('may be one plain object that answers every call', async () => {
    const { records } = instrument();
    const answer = { ok: true, json: async () => JSON.parse(whole) };
    const wrapped = wrapFetch(async () => answer);
    for (const _ of [1, 2]) await (await wrapped(CHAT, post(askChat()))).json();
    expect(records).toMatchObject([...counted, ...counted]);
  });

  test('rejects with its own error', async () => {
    const { records } = instrument();
    const error = new TypeError('offline');
    await expect(wrapFetch(() => Promise.reject(error))(CHAT, post(askChat()))).rejects.toBe(error);
    expect(records).toMatchObject([{ error: { type: 'TypeError' } }]);
  });
});
