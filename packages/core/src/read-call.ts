import { buildRecord } from './build-record.ts';
import { CallReader } from './call-reader.ts';
import type { HeaderSource } from './format.ts';
import type { PriceTable } from './pricing/own-prices.ts';
import type { PriceBook } from './pricing/price-book.ts';
import type { CallRecord } from './record.ts';
import { Router, type RoutingOptions } from './router.ts';

/** Text, bytes, or JSON that is already parsed. */
export type Body = string | Uint8Array | object;

export interface Exchange {
  /** The request's URL, which gives the format and the provider. */
  readonly url: string;
  /** Without it there is no cap to judge by. */
  readonly request?: Body;
  /** The whole body, or the whole captured stream. */
  readonly response: Body;
  readonly requestHeaders?: HeaderSource;
  /** 200 unless given. */
  readonly status?: number;
  /** The response's headers. */
  readonly headers?: HeaderSource;
  /** When the call was made, which decides the prices. Now, unless given. */
  readonly time?: Date;
}

export interface ReadOptions extends Pick<RoutingOptions, 'hosts' | 'formats'> {
  /** Your own prices and aliases. */
  readonly prices?: PriceTable;
  /** The share of the output from which thinking dominates. 0.5 unless given. */
  readonly thinkingShare?: number;
}

const toPiece = (body: Body): string | Uint8Array =>
  typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body);

export function readExchange(exchange: Exchange, prices: PriceBook, options: ReadOptions): CallRecord {
  const route = new Router(options).find('POST', exchange.url);
  if (!route) throw new Error(`No known LLM API has the URL ${exchange.url.replace(/[?#].*/s, '')}`);
  const reader = new CallReader(route, exchange.requestHeaders);
  if (exchange.request !== undefined) reader.requestData(toPiece(exchange.request));
  reader.response(exchange.status ?? 200, exchange.headers ?? new Map());
  reader.responseData(toPiece(exchange.response));
  const startedAt = exchange.time?.getTime() ?? Date.now();
  return buildRecord(reader.end({ kind: 'complete' }), { prices, startedAt, thinkingShare: options.thinkingShare });
}
