// Each fast path beside the plain one, in a hot loop.

import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import * as library from '@pydantic/genai-prices';
import { CallReader, JsonScanner, PriceBook, parseWholeObject, Router, toIsoTime, Utf8Decoder } from '@tokenwire/core';
import { CHAT, chatBody, chatChunk, counts, sse } from '../support/wire.ts';

function microseconds(step) {
  const batch = (ms) => {
    let count = 0;
    const start = performance.now();
    for (; performance.now() - start < ms; count += 20) for (let i = 0; i < 20; i++) step(count + i);
    return ((performance.now() - start) * 1000) / count;
  };
  return Number(Math.min(batch(150), batch(150), batch(150)).toPrecision(2));
}

const omit = new Set(['messages', 'data']);
const scan = (text, fields = undefined) => new JsonScanner(() => {}, fields).push(text);
const prompt = JSON.stringify({
  model: 'gpt-4o',
  messages: Array(100).fill({ role: 'user', content: 'Say "hello" to a reader of this long page.\n'.repeat(90) }),
});
const vectors = JSON.stringify({
  data: Array(16).fill({ embedding: Array.from({ length: 1536 }, Math.random) }),
  usage: {},
});
const small = JSON.stringify(chatBody(counts(10, 20, 0)));
const stream = sse(...Array(500).fill(chatChunk({ content: ' word' })));
const bytes = Buffer.from(stream);
const route = new Router().find('POST', CHAT);
function readStream(format) {
  const reader = new CallReader({ ...route, format });
  reader.response(200, new Map());
  reader.responseData(stream);
}
const prices = new PriceBook(() => library);
const query = { provider: 'openai', models: ['gpt-5'], at: Date.now() };
const [router, plainRouter] = [new Router(), new Router({ formats: [] })];
const [decoder, plainDecoder] = [new Utf8Decoder(), new TextDecoder()];
const counter = new MeterProvider({ readers: [new (class extends MetricReader {})()] })
  .getMeter('bench')
  .createCounter('tokens');
const attributes = {
  provider: 'openai',
  operation: 'chat',
  requested: 'gpt-5',
  served: 'gpt-5-2025-08-07',
  kind: 'input',
};
const sums = new Map([['input', { value: 0 }]]);

const PATHS = {
  'a cached price': [() => prices.lookUp(query), () => prices.quote(query)],
  'a 400 KB prompt, scanned': [() => scan(prompt), () => scan(prompt, omit)],
  'a 400 KB prompt, parsed around': [() => scan(prompt, omit), () => parseWholeObject(prompt, omit)],
  '16 vectors, passed over': [() => scan(vectors), () => scan(vectors, omit)],
  'a short body, not scanned': [() => scan(small), () => parseWholeObject(small, undefined)],
  '500 deltas, not parsed': [
    () => readStream({ ...route.format, createShortcut: undefined }),
    () => readStream(route.format),
  ],
  '60 KB decoded whole': [() => plainDecoder.decode(bytes, { stream: true }), () => decoder.decode(bytes)],
  'a URL ruled out at once': [
    (i) => plainRouter.find('POST', `https://shop.test/api/orders/${i}`),
    (i) => router.find('POST', `https://shop.test/api/orders/${i}`),
  ],
  'a sum in process': [() => counter.add(1, attributes), () => sums.get('input').value++],
  'an ISO time': [(i) => new Date(query.at + i).toISOString(), (i) => toIsoTime(query.at + i)],
};
console.table(
  Object.fromEntries(
    Object.entries(PATHS).map(([name, [plain, fast]]) => [
      name,
      { 'plain µs': microseconds(plain), 'fast µs': microseconds(fast) },
    ]),
  ),
);
