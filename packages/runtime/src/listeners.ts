import type { CallRecord } from '@tokenwire/core';

export type CallListener = (record: CallRecord) => unknown;

export const describeError = (error: unknown): string =>
  error instanceof Error ? `${error.name}: ${error.message}` : typeof error;

export function deepFreeze<T>(value: T): T {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  for (const member of Object.values(value)) deepFreeze(member);
  return Object.freeze(value);
}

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

  /** All of them get the same record, so it is frozen. */
  notify(record: CallRecord, onError: (error: unknown) => void): void {
    for (const { listener } of [...this.#entries]) callSafely(() => listener(deepFreeze(record)), onError);
  }
}
