// `tokenwire/core`
import * as library from '@pydantic/genai-prices';
import { PriceBook } from './pricing/price-book.ts';
import { type Exchange, type ReadOptions, readExchange } from './read-call.ts';
import type { CallRecord } from './record.ts';

export type { Exchange, ReadOptions } from './read-call.ts';
export type { CallRecord, Cost, FinishReason, Verdict } from './record.ts';
export type { Tokens } from './usage.ts';

const prices = new PriceBook(() => library);

/** Reads, prices and judges one call. Throws when the URL is that of no known API. */
export function readCall(exchange: Exchange, options: ReadOptions = {}): CallRecord {
  return readExchange(exchange, prices, options);
}
