import type { LazyReader, Reading } from '@tokenwire/core';
import type { HeaderSource, Observer, Outcome } from '@tokenwire/interceptors';
import type { Caller } from './scope.ts';

/** Follows and times one exchange as it happens. */
export class LiveCall implements Observer {
  readonly caller: Caller;
  readonly startedAt: number = Date.now();
  /** On the clock of `performance`. */
  endedAt = Number.NaN;
  timeToFirstChunkMs: number | undefined;
  readonly #start = performance.now();
  readonly #reader: LazyReader;
  readonly #onEnd: (call: LiveCall) => void;
  #outcome: Outcome | undefined;

  constructor(reader: LazyReader, caller: Caller, onEnd: (call: LiveCall) => void) {
    this.#reader = reader;
    this.caller = caller;
    this.#onEnd = onEnd;
  }

  get durationMs(): number {
    return this.endedAt - this.#start;
  }

  requestData(piece: Uint8Array | string): void {
    this.#reader.requestData(piece);
  }

  response(status: number, headers: HeaderSource): void {
    this.#reader.response(status, headers);
  }

  responseData(piece: Uint8Array | string): void {
    this.timeToFirstChunkMs ??= performance.now() - this.#start;
    this.#reader.responseData(piece);
  }

  stopAt(limit: string): void {
    this.#reader.stopAt(limit);
  }

  /** Also called at exit, for a call that is still open. */
  end(outcome: Outcome): void {
    if (this.#outcome) return;
    this.#outcome = outcome;
    this.endedAt = performance.now();
    this.#onEnd(this);
  }

  read(onFault: (error: unknown) => void): Reading {
    return this.#reader.end(this.#outcome ?? { kind: 'aborted' }, onFault);
  }
}
