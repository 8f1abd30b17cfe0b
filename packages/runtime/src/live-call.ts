import type { CallReader, Reading } from '@tokenwire/core';
import type { HeaderSource, Observer, Outcome } from '@tokenwire/interceptors';

export interface Timing {
  readonly startedAt: number;
  readonly durationMs: number;
  readonly timeToFirstChunkMs: number | undefined;
}

/** Reads and times one exchange as it happens. */
export class LiveCall implements Observer {
  readonly #reader: CallReader;
  readonly #startedAt = Date.now();
  readonly #start = performance.now();
  #onEnd: ((reading: Reading, timing: Timing) => void) | undefined;
  #timeToFirstChunkMs: number | undefined;

  constructor(reader: CallReader, onEnd: (reading: Reading, timing: Timing) => void) {
    this.#reader = reader;
    this.#onEnd = onEnd;
  }

  requestData(piece: Uint8Array | string): void {
    this.#reader.requestData(piece);
  }

  response(status: number, headers: HeaderSource): void {
    this.#reader.response(status, headers);
  }

  responseData(piece: Uint8Array | string): void {
    this.#timeToFirstChunkMs ??= performance.now() - this.#start;
    this.#reader.responseData(piece);
  }

  stopAt(limit: string): void {
    this.#reader.stopAt(limit);
  }

  /** Also called at exit, for a call that is still open. */
  end(outcome: Outcome): void {
    const onEnd = this.#onEnd;
    this.#onEnd = undefined;
    const durationMs = performance.now() - this.#start;
    onEnd?.(this.#reader.end(outcome), {
      startedAt: this.#startedAt,
      durationMs,
      timeToFirstChunkMs: this.#timeToFirstChunkMs,
    });
  }
}
