import type { CallRecord } from '@tokenwire/core';

export type CallListener = (record: CallRecord) => unknown;

export const describeError = (error: unknown): string =>
  error instanceof Error ? `${error.name}: ${error.message}` : typeof error;

/** Runs the app's callback so that neither its throw nor its rejection goes further than `onError`. */
export function callSafely(callback: () => unknown, onError: (error: unknown) => void): void {
  try {
    const result = callback();
    if (result instanceof Promise) result.catch(onError);
  } catch (error) {
    onError(error);
  }
}

export class Listeners {
  readonly #entries = new Set<{ listener: CallListener }>();

  add(listener: CallListener): () => void {
    const entry = { listener };
    this.#entries.add(entry);
    return () => void this.#entries.delete(entry);
  }

  notify(record: () => CallRecord, onError: (error: unknown) => void): void {
    if (this.#entries.size === 0) return;
    for (const { listener } of [...this.#entries]) callSafely(() => listener(record()), onError);
  }
}
