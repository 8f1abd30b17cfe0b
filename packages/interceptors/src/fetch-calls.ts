import { AsyncLocalStorage } from 'node:async_hooks';

/** A call of a wrapped `fetch`, until its promise settles. */
export interface FetchCall<Caller> {
  readonly url: string;
  readonly caller: Caller;
  readonly signal: AbortSignal | null | undefined;
  /** The body, where it is certain to reach the wire unchanged. */
  readonly wireBody: string | undefined;
  /** A layer below has seen the request and reports it. */
  isClaimed: boolean;
}

const sameUrl = (a: string, b: string): boolean => a === b || new URL(a).href.split('#')[0] === new URL(b).href;

/**
 * Makes sure that a request is reported once although several layers see it. The lowest layer reports it, and the
 * `fetch` above only lends its caller. A `fetch` call that nothing below has claimed reports itself.
 */
export class FetchCalls<Caller> {
  readonly #open = new Set<FetchCall<Caller>>();
  readonly #context = new AsyncLocalStorage<FetchCall<Caller>>();
  #sending: FetchCall<Caller> | undefined;

  /**
   * Node's own fetch dispatches before it returns. Another may await first, so it is followed by async context,
   * which is avoided where possible because it slows every promise on Node 20 and 22.
   */
  send<T>(call: FetchCall<Caller>, isNodeFetch: boolean, send: () => T): T {
    const outer = this.#sending;
    this.#sending = call;
    try {
      return isNodeFetch ? send() : this.#context.run(call, send);
    } finally {
      this.#sending = outer;
      this.#open.add(call);
    }
  }

  settle(call: FetchCall<Caller>): void {
    this.#open.delete(call);
  }

  /** The `fetch` call that the running code works for. */
  enclosing(): FetchCall<Caller> | undefined {
    const call = this.#context.getStore();
    return this.#sending ?? (call && this.#open.has(call) ? call : undefined);
  }

  claim(): FetchCall<Caller> | undefined {
    const call = this.enclosing();
    if (call) call.isClaimed = true;
    return call;
  }

  /** A pool with no free connection queues a request, and starts it later, in order, from another call's context. */
  claimPooled(url: string): FetchCall<Caller> | undefined {
    if (!this.#sending && this.enclosing()?.isClaimed !== false) {
      for (const call of this.#open) {
        if (call.isClaimed || !sameUrl(call.url, url)) continue;
        call.isClaimed = true;
        return call;
      }
    }
    return this.claim();
  }
}
