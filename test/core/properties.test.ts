import * as library from '@pydantic/genai-prices';
import { PriceBook, toIsoTime, totalInput, totalOutput } from '@tokenwire/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  crossed,
  pieceSizes,
  readInPieces,
  runs,
  sample,
  withAnyBytes,
  withOddBytes,
  withOddValues,
} from '../support/generators.ts';

const anyExchange = fc.oneof(sample, withOddValues, withOddValues, withOddBytes, withAnyBytes, crossed);
const sum = (values) => values.reduce((total, value) => total + (value ?? 0), 0);
const timeout = 30 * 60_000;

test('a response cut into any pieces gives the same record and text', { timeout }, () => {
  const property = fc.property(anyExchange, pieceSizes, (exchange, sizes) => {
    expect(readInPieces(exchange, sizes)).toEqual(readInPieces(exchange));
  });
  fc.assert(property, runs(2000));
});

test('no bytes make a reader throw, and the kinds add up and are never negative', { timeout }, () => {
  const property = fc.property(anyExchange, (exchange) => {
    const { record } = readInPieces(exchange);
    const { tokens, work, cost } = record;
    for (const count of Object.values(tokens)) expect(Number.isSafeInteger(count) && count >= 0).toBe(true);
    for (const usd of Object.values(cost?.byKind ?? {})) expect(Number.isFinite(usd) && usd >= 0).toBe(true);
    expect(totalInput(tokens) ?? 0).toBe(
      sum(work.map(({ usage }) => usage.input ?? sum([usage.cacheRead, usage.cacheWrite]))),
    );
    expect(totalOutput(tokens) ?? 0).toBe(sum(work.map(({ usage }) => usage.output ?? usage.reasoning)));
    const usd = cost?.usd ?? 0;
    expect(Math.abs(sum(Object.values(cost?.byKind ?? {})) - usd)).toBeLessThanOrEqual(usd * 1e-9 + 1e-15);
    expect(JSON.parse(JSON.stringify(record))).toStrictEqual(record);
  });
  fc.assert(property, runs(4000));
});

test('our ISO time is that of Date', () => {
  fc.assert(
    fc.property(fc.date({ noInvalidDate: true }), (date) => toIsoTime(date.getTime()) === date.toISOString()),
    runs(2000),
  );
});

test('a cached quote is the one that the catalog gives', () => {
  const prices = new PriceBook(() => library);
  const query = fc.record({
    provider: fc.constantFrom('openai', 'deepseek', 'gateway'),
    models: fc.subarray(['o3', 'deepseek-chat', 'deepseek-v4-pro', 'unknown']),
    serviceTier: fc.constantFrom(undefined, 'flex', 'batch'),
    // Days on which prices changed, at any minute.
    at: fc
      .tuple(fc.constantFrom('2025-06-09', '2026-10-11', '2026-12-01'), fc.nat(2 * 86_400_000))
      .map(([day, ms]) => Date.parse(day) + ms),
  });
  fc.assert(
    fc.property(query, (asked) => void expect(prices.quote(asked)).toEqual(prices.lookUp(asked))),
    runs(2000),
  );
});
