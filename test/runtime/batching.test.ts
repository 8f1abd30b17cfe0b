// Calls that end in quick succession are recorded a batch at a time, which the app must not be able to tell.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { context, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { BatchSpanProcessor, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import * as fc from 'fast-check';
import { configure, createTracker, flush, onCall, withLabels, wrapFetch } from 'tokenwire';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../support/apps.ts';
import { bytesOf, runs, sample } from '../support/generators.ts';
import { instrument, mockCall } from '../support/telemetry.ts';
import { askChat, CHAT, chatBody, counts } from '../support/wire.ts';

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

// With the clock standing still, every call follows the last at once and no wait ever ends.
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'], now: Date.parse('2026-12-01') });
  return () => vi.useRealTimers();
});

async function ask(times = 1, usage = counts(10, 5), finish = 'stop') {
  for (let i = 0; i < times; i++) await mockCall(CHAT, askChat(), chatBody(usage, { finish }));
}

/** `ended` has the spans that have reached the processor. */
function setUp(options = {}, Processor = BatchSpanProcessor) {
  const telemetry = instrument(options, { Processor, isListening: false });
  const ended = vi.spyOn(telemetry.processor, 'onEnd').mock.calls;
  return { ...telemetry, ended };
}

test('a lone call is recorded at once, and those that follow within a quarter of a second', async () => {
  const { ended } = setUp();
  await ask(4);
  expect(ended).toHaveLength(1);
  vi.advanceTimersByTime(250);
  expect(ended).toHaveLength(4);
  await ask();
  expect(ended).toHaveLength(5);
});

test('no more than 63 calls wait', async () => {
  const { ended } = setUp();
  await ask(64);
  expect(ended).toHaveLength(1);
  await ask();
  expect(ended).toHaveLength(65);
});

test.each([
  ['flush()', () => flush()],
  ["the provider's forceFlush", ({ tracerProvider }) => tracerProvider.forceFlush()],
  ["the provider's shutdown", ({ tracerProvider }) => tracerProvider.shutdown()],
  ["the processor's forceFlush", ({ processor }) => processor.forceFlush()],
  ["the processor's shutdown", ({ processor }) => processor.shutdown()],
  ['a forceFlush that was bound beforehand', ({ bound }) => bound.forceFlush()],
  ['a shutdown that was bound beforehand', ({ bound }) => bound.shutdown()],
])('%s exports the calls that wait', async (_, end) => {
  const telemetry = setUp();
  const { processor, exporter, ended } = telemetry;
  const bound = { forceFlush: processor.forceFlush.bind(processor), shutdown: processor.shutdown.bind(processor) };
  const exported = vi.spyOn(exporter, 'export').mockImplementation((_, done) => done({ code: 0 }));
  await ask(3);
  expect(ended).toHaveLength(1);
  await end({ ...telemetry, bound });
  expect(exported.mock.calls.flatMap(([spans]) => spans)).toHaveLength(3);
});

test('a reading of the metrics has the calls that wait, also in instruments that they are the first to use', async () => {
  const { metrics, ended } = setUp();
  await mockCall(CHAT, askChat(), {});
  const headers = { 'x-ratelimit-remaining-requests': '7' };
  const exhausted = chatBody(counts(10, 100, 100), { finish: 'length' });
  await mockCall(CHAT, askChat('hi', { max_completion_tokens: 100 }), exhausted, { headers });
  expect(ended).toHaveLength(1);
  const sums = (await metrics()).map(({ descriptor, dataPoints }) => [
    descriptor.name,
    dataPoints.reduce((sum, { value }) => sum + (value.sum ?? value), 0),
  ]);
  expect(Object.fromEntries(sums)).toMatchObject({
    'tokenwire.calls': 2,
    'tokenwire.tokens': 110,
    'tokenwire.thinking.exhaustions': 1,
    'tokenwire.output.utilization': 1,
    'tokenwire.rate_limit.remaining': 7,
    'gen_ai.client.token.usage': 110,
  });
});

test.each([
  ['a simple processor', SimpleSpanProcessor],
  ['a subclass of the batch processor', class Redacting extends BatchSpanProcessor {}],
])('no call waits under %s', async (_, Processor) => {
  const { ended } = setUp({}, Processor);
  await ask(3);
  expect(ended).toHaveLength(3);
});

test.each([
  ['a listener', () => onTestFinished(onCall(() => {}))],
  ['a tracker of the process', () => onTestFinished(createTracker({ wholeProcess: true }).stop)],
  ['a budget', ({ instrumentation }) => instrumentation.setConfig({ budgets: [{ name: 'day', usd: 100 }] })],
  ['captured content', ({ instrumentation }) => instrumentation.setConfig({ captureContent: true })],
])('no call waits once there is %s', async (_, involveApp) => {
  const telemetry = setUp();
  await ask(2);
  involveApp(telemetry);
  await ask(2);
  expect(telemetry.ended).toHaveLength(4);
});

test('a listener, a tracker and the call log get their calls at once, and none from before', async () => {
  const { instrumentation } = setUp();
  await ask(3);
  const logFile = join(scratchFolder(), 'calls.jsonl');
  const [records, tracker] = [[], createTracker()];
  await tracker.run(() => ask(2));
  expect(tracker.calls()).toHaveLength(2);
  await ask(2);
  const stop = onCall((record) => records.push(record));
  await ask();
  stop();
  expect(records).toHaveLength(1);
  await ask(2);
  instrumentation.setConfig({ logFile });
  await ask(2);
  expect(readFileSync(logFile, 'utf8').match(/"tokens"/g)).toHaveLength(2);
});

test('a call that waits keeps the providers, prices, parent and labels that it ended with', async () => {
  const first = setUp();
  const parent = first.tracerProvider.getTracer('app').startSpan('request');
  await ask();
  await context.with(trace.setSpan(context.active(), parent), () => withLabels({ team: 'a' }, ask));
  configure({ prices: { 'gpt-4o': { input: 0, output: 0 } } });
  onTestFinished(() => configure({ prices: undefined }));
  const second = setUp();
  await ask();
  const [[lone], [waited]] = first.ended;
  expect(waited.attributes).toEqual({ ...lone.attributes, 'tokenwire.label.team': 'a' });
  expect(waited.parentSpanContext).toEqual(parent.spanContext());
  expect(second.ended.map(([span]) => span.attributes['tokenwire.cost.usd'])).toEqual([0]);
});

test('disabling records the calls that wait', async () => {
  const { instrumentation, ended } = setUp();
  await ask(3);
  instrumentation.disable();
  expect(ended).toHaveLength(3);
});

test("a user's format that throws costs the other calls of a batch nothing", async () => {
  const fail = () => {
    throw new Error('bad format');
  };
  const formats = [
    { name: 'acme', operation: 'chat', path: /\/acme$/, readRequest: () => ({}), createReader: () => fail },
  ];
  const { ended, sumBy } = setUp({ formats });
  await ask(2);
  await mockCall('https://api.openai.com/acme', {}, {});
  await ask();
  expect(await sumBy('tokenwire.faults', 'none')).toEqual({ undefined: 1 });
  expect(ended.map(([span]) => span.attributes['tokenwire.limit_exceeded'])).toEqual([
    undefined,
    undefined,
    'internal_fault',
    undefined,
  ]);
});

test('recording in batches equals recording each call as it ends', { timeout: 30 * 60_000 }, async () => {
  let waited = 0;
  async function recorded(samples, Processor) {
    const { instrumentation, ended, metrics } = setUp({}, Processor);
    for (const { url, request, requestHeaders = [], response, headers = [] } of samples) {
      const mock = wrapFetch(async () => new Response(bytesOf(response), { headers: [...headers] }));
      await (await mock(url, { method: 'POST', headers: [...requestHeaders], body: bytesOf(request) })).bytes();
    }
    const early = ended.length;
    const points = (await metrics()).map(({ descriptor, dataPoints }) => [descriptor.name, dataPoints]);
    waited += ended.length - early;
    instrumentation.disable();
    const spans = ended.map(([{ name, attributes, events, status, startTime, endTime }]) => [
      [name, attributes, events, status, startTime, endTime],
    ]);
    return { spans, points: Object.fromEntries(points) };
  }
  const property = fc.asyncProperty(fc.array(sample, { minLength: 1, maxLength: 80, size: 'max' }), async (samples) => {
    expect(await recorded(samples, BatchSpanProcessor)).toEqual(await recorded(samples, SimpleSpanProcessor));
  });
  await fc.assert(property, runs(30));
  expect(waited).toBeGreaterThan(100);
});
