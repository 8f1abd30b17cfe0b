import { Readable } from 'node:stream';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runApp } from '../support/apps.ts';
import { serve, startCollector } from '../support/servers.ts';
import { chatBody, counts } from '../support/wire.ts';

const MB = 1e6;
const SSE = { 'content-type': 'text/event-stream' };
const repeated = (text, megabytes) => Array(megabytes).fill(Buffer.alloc(MB - (MB % text.length), text));
const TAIL = JSON.stringify(chatBody(counts(11, 22))).slice(1);

// The app counts the bytes on the wire and keeps none.
const APP = `import 'tokenwire/register'; import http from 'node:http'; import { once } from 'node:events';
  const [response] = await once(http.request(process.env.URL, { method: 'POST' }).end('{"model":"gpt-5"}'), 'response');
  let bytes = 0;
  for await (const piece of response) bytes += piece.length;
  console.log(bytes);`;

async function spanFor(pieces, headers = {}, path = '/v1/chat/completions') {
  const collector = await startCollector();
  const url = await serve((_, response) => Readable.from(pieces).pipe(response.writeHead(200, headers)));
  const { code, stdout, stderr } = await runApp(APP, {
    env: { ...collector.env, URL: url + path },
    nodeArgs: ['--max-old-space-size=256'],
  });
  expect([code, stderr, Number(stdout)]).toEqual([0, '', pieces.reduce((sum, piece) => sum + piece.length, 0)]);
  return collector.spans[0].attributes;
}

test.each([
  ['an endless line', 'event_size', () => [['data: ', ...repeated('x', 300)], SSE]],
  ['an endless line of wide characters', 'event_size', () => [['data: ', ...repeated('xxxxxxx日', 300)], SSE]],
  ['an event of endless lines', 'event_size', () => [repeated('data:\n', 30), SSE]],
  ['a huge document', 'event_size', () => [['{"a":"', ...repeated('x', 300), '"}']]],
  ['deep nesting', 'nesting', () => [['{"a":', ...repeated('[', 20)]]],
  ['deep nesting in an event', 'nesting', () => [['data: {"a":', ...repeated('[', 20), '\n\n'], SSE]],
  ['millions of objects', 'json_values', () => [['{"a":[', ...repeated('{},', 50), '{}]}']]],
  [
    'a frame that claims 4 GB',
    'frame_length',
    () => [[Buffer.alloc(12, 0xff), ...repeated('x', 5)], { 'content-type': 'application/vnd.amazon.eventstream' }],
  ],
  [
    'a frame of no length',
    'frame_length',
    () => [[Buffer.alloc(64)], { 'content-type': 'application/vnd.amazon.eventstream' }],
  ],
  [
    'gzip that inflates to gigabytes',
    'inflated_size',
    () => [Array(3000).fill(gzipSync(Buffer.alloc(MB, ' '))), { 'content-encoding': 'gzip' }],
  ],
  [
    'brotli that inflates in one step',
    'inflated_size',
    () => [
      [brotliCompressSync(Buffer.alloc(300 * MB, ' '), { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } })],
      { 'content-encoding': 'br' },
    ],
  ],
  ['a false encoding', 'content_encoding', () => [['{"not":"gzip"}'], { 'content-encoding': 'gzip' }]],
])('%s stops at %s, and the app gets its bytes', async (_, limit, response) => {
  expect(await spanFor(...response())).toMatchObject({
    'tokenwire.limit_exceeded': limit,
    'tokenwire.usage.source': 'missing',
  });
});

test.each([
  ['an image of 60 MB in a field that we read', () => [['{"picture":"', ...repeated('A', 60), `",${TAIL}`]]],
  ['the same in an event', () => [['data: {"picture":"', ...repeated('A', 60), `",${TAIL}\n\n`], SSE]],
  [
    'the same gzipped',
    () => [[gzipSync(`{"picture":"${'A'.repeat(60 * MB)}",${TAIL}`)], { 'content-encoding': 'gzip' }],
  ],
  ['200 MB of vectors', () => [['{"data":[[', ...repeated('0.123,', 200), `0]],${TAIL}`], {}, '/v1/embeddings']],
])('%s is within the limits', async (_, response) => {
  const attributes = await spanFor(...response());
  expect([attributes['gen_ai.usage.input_tokens'], attributes['tokenwire.limit_exceeded']]).toEqual([11, undefined]);
});
