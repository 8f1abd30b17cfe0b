import { SpanStatusCode } from '@opentelemetry/api';
import { traceTool } from 'tokenwire';
import { expect, test, vi } from 'vitest';
import { instrument, mockCall } from '../support/telemetry.ts';
import { CHAT, chatBody, counts } from '../support/wire.ts';

test('a tool has a span, which is the parent of its calls even with no context manager', async () => {
  const { spans } = instrument();
  const result = await traceTool('summarize', async () => {
    await Promise.resolve();
    await mockCall(CHAT, {}, chatBody(counts(1, 1)));
    return 'done';
  });
  const [call, tool] = spans();
  expect([result, tool.name, call.parentSpanContext.spanId]).toEqual([
    'done',
    'execute_tool summarize',
    tool.spanContext().spanId,
  ]);
  expect(tool.attributes).toEqual({ 'gen_ai.operation.name': 'execute_tool', 'gen_ai.tool.name': 'summarize' });
});

test("a tool's results and errors are its own", async () => {
  const { spans } = instrument();
  const error = new RangeError('a private argument');
  // biome-ignore lint/suspicious/noThenProperty: a lazy query builder is what is tested
  const query = { then: vi.fn() };
  expect(traceTool('query', () => query)).toBe(query);
  expect(query.then).not.toHaveBeenCalled();
  expect(traceTool('spawns', () => Object.assign(Promise.resolve(), { child: 7 })).child).toBe(7);
  expect(() =>
    traceTool('throws', () => {
      throw error;
    }),
  ).toThrow(error);
  await expect(traceTool('rejects', () => Promise.reject(error))).rejects.toBe(error);
  const failed = [{ code: SpanStatusCode.ERROR }, 'RangeError'];
  expect(
    spans()
      .filter((span) => /throws|rejects/.test(span.name))
      .map((span) => [span.status, span.attributes['error.type']]),
  ).toEqual([failed, failed]);
});
