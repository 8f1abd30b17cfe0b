import type { Context } from '@opentelemetry/api';
import {
  buildRecord,
  type CallRecord,
  isModelCall,
  PriceBook,
  type PriceLibrary,
  type Reading,
  Router,
} from '@tokenwire/core';
import type { Observer, RequestHead, Watcher } from '@tokenwire/interceptors';
import { LiveCall, type Timing } from './live-call.ts';
import type { Settings } from './settings.ts';

/** What is known of the code that made a call. */
export interface Caller {
  readonly context: Context | undefined;
}

export interface WatcherHost {
  settings(): Settings;
  priceLibrary(): PriceLibrary | undefined;
  caller(): Caller;
  /** A call has begun. */
  prepare(): void;
  publish(record: CallRecord, caller: Caller): void;
  fault(error: unknown): void;
}

const isRedirect = (status = 0): boolean => status >= 300 && status < 400;

/** Turns the HTTP exchanges that are calls to a model into records. */
export class CallWatcher implements Watcher<Caller> {
  readonly #host: WatcherHost;
  readonly #open = new Set<LiveCall>();
  readonly #router = new Router();
  readonly #prices: PriceBook;

  constructor(host: WatcherHost) {
    this.#host = host;
    this.#prices = new PriceBook(() => host.priceLibrary());
  }

  wants(method: string, url: string): boolean {
    return this.#router.find(method, url) !== undefined;
  }

  caller(): Caller {
    return this.#host.caller();
  }

  observe({ method, url, headers }: RequestHead, caller: Caller): Observer | undefined {
    const route = this.#router.find(method, url);
    if (!route) return undefined;
    const call = new LiveCall(route, headers, (reading, timing) => {
      this.#open.delete(call);
      this.#finish(reading, timing, caller);
    });
    this.#open.add(call);
    this.#host.prepare();
    return call;
  }

  fault(error: unknown): void {
    this.#host.fault(error);
  }

  /** At exit, a call whose response the app never finished reading is recorded with what is known of it. */
  abandonOpenCalls(): void {
    for (const call of this.#open) call.end({ kind: 'aborted' });
  }

  #finish(reading: Reading, timing: Timing, caller: Caller): void {
    if (isRedirect(reading.status) || !isModelCall(reading)) return;
    const { thinkingShare } = this.#host.settings();
    this.#host.publish(buildRecord(reading, { ...timing, prices: this.#prices, thinkingShare }), caller);
  }
}
