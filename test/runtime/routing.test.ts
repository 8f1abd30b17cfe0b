import OpenAI from 'openai';
import { describe, expect, test } from 'vitest';
import { serve } from '../support/servers.ts';
import { instrument, mockCall } from '../support/telemetry.ts';
import { askChat, CHAT, chatBody, counts, OPENAI } from '../support/wire.ts';

const answer = chatBody(counts(1000, 100));

test('a host can be mapped to a provider, or ignored', async () => {
  const { records } = instrument({
    hosts: { 'proxy.corp:8080': 'openai', '*.gpu.corp': 'vllm' },
    ignoreHosts: ['api.openai.com'],
  });
  for (const base of [
    'http://proxy.corp:8080',
    'http://proxy.corp',
    'http://a.gpu.corp:8000',
    'https://api.openai.com',
  ]) {
    await mockCall(`${base}/v1/chat/completions`, {}, answer);
  }
  expect(records.map(({ provider, cost }) => [provider, cost.usd, cost.approximate])).toEqual([
    ['openai', 0.0035, undefined],
    ['proxy.corp', 0.0035, true],
    ['vllm', 0, undefined],
  ]);
});

describe("a user's format", () => {
  const format = {
    name: 'acme',
    operation: 'chat',
    path: /^\/acme\/(?<model>\w+)\/ask$/,
    readRequest: (body) => ({ maxTokens: body.limit }),
    createReader: (reply) => (event) => {
      reply.usage({ input: event.spent.in, output: event.spent.out, reasoning: event.spent.thought });
      reply.finish(event.why);
    },
  };

  test('is priced and judged like the others', async () => {
    const { records } = instrument({ formats: [format], prices: { big: { input: 1, output: 1 } } });
    await mockCall(
      'https://acme.example/acme/big/ask',
      { limit: 100 },
      { spent: { in: 900, out: 100, thought: 80 }, why: 'length' },
    );
    expect(records).toMatchObject([
      { format: 'acme', model: 'big', verdict: 'thinking_exhausted', cost: { usd: 0.001 } },
    ]);
  });

  test('that throws is contained and counted', async () => {
    const { records, points } = instrument({ formats: [format] });
    await mockCall('https://acme.example/acme/big/ask', {}, { unexpected: true });
    expect(records).toMatchObject([{ limitExceeded: 'internal_fault', usageSource: 'missing' }]);
    expect(await points('tokenwire.faults')).toMatchObject([{ value: 1 }]);
  });
});

describe('a background response', () => {
  const usage = { input_tokens: 10, output_tokens: 100, output_tokens_details: { reasoning_tokens: 95 } };
  const poll = (id, body) =>
    mockCall(`${OPENAI}/responses/${id}`, undefined, { id, model: 'gpt-5', ...body }, { method: 'GET' });

  test('is billed by the first poll that finds it done, and judged by its request', async () => {
    const { records } = instrument();
    await mockCall(
      `${OPENAI}/responses`,
      { model: 'gpt-5', background: true, max_output_tokens: 105 },
      { id: 'resp_a', status: 'queued' },
    );
    await poll('resp_a', { status: 'in_progress', background: true });
    for (const _ of [1, 2]) await poll('resp_a', { status: 'completed', background: true, usage });
    expect(records.map((record) => [record.usageSource, record.verdict])).toEqual([
      ['not_billed', undefined],
      ['reported', 'near_limit'],
    ]);
  });

  test('is billed once when a poll is quicker than its own stream', async () => {
    const { records } = instrument();
    const done = { id: 'resp_d', status: 'completed', background: true, usage };
    await poll('resp_d', done);
    await mockCall(`${OPENAI}/responses`, { model: 'gpt-5', background: true, stream: true }, done);
    expect(records.map((record) => record.usageSource)).toEqual(['reported', 'not_billed']);
  });

  test('from another process is billed, and a stored ordinary one is not', async () => {
    const { records } = instrument();
    await poll('resp_b', { status: 'completed', background: true, usage });
    await poll('resp_c', { status: 'completed', background: false, usage });
    expect(records.map((record) => record.response.id)).toEqual(['resp_b']);
  });
});

test("an SDK's retries and the provider's rate limits are recorded", async () => {
  const { spans, sumBy } = instrument();
  let requests = 0;
  const baseURL = await serve((_, response) => {
    const headers = {
      'retry-after-ms': '1',
      'x-ratelimit-remaining-requests': ++requests === 1 ? 0 : 59,
      'x-ratelimit-remaining-tokens': 900,
    };
    response.writeHead(requests === 1 ? 429 : 200, headers).end(JSON.stringify(requests === 1 ? {} : answer));
  });
  await new OpenAI({ apiKey: 'dummy', baseURL }).chat.completions.create(askChat());
  expect(spans().map((span) => span.attributes['http.request.resend_count'])).toEqual([undefined, 1]);
  expect(await sumBy('tokenwire.rate_limit.remaining', 'tokenwire.rate_limit.kind')).toEqual({
    requests: 59,
    tokens: 900,
  });
});

test('models beyond the limit share one name, and the totals stay right', async () => {
  const { sumBy } = instrument();
  for (let i = 0; i < 130; i++) await mockCall(CHAT, { model: `model-${i}` }, answer);
  const calls = await sumBy('tokenwire.calls', 'gen_ai.request.model');
  expect([Object.keys(calls).length, calls._other]).toEqual([101, 30]);
});
