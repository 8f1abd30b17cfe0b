// `tokenwire`. Every name here is a promise to users, so add few.
import type { CallRecord, ModelFacts } from '@tokenwire/core';
import type { Options } from './options.ts';
import { runtime } from './runtime.ts';

export type {
  CallRecord,
  Cost,
  Diagnosis,
  FinishReason,
  Format,
  ModelFacts,
  PriceTable,
  Reply,
  Tokens,
  Verdict,
} from '@tokenwire/core';
export { type InstrumentationOptions, TokenwireInstrumentation } from './instrumentation.ts';
export type { Options } from './options.ts';

/** Changes the given options and keeps the others. `undefined` resets one. A bad value is a warning, not a throw. */
export function configure(options: Options): void {
  runtime.configuration.configure(options);
}

/** Exports what has been recorded so far. Await it before a serverless handler returns. It never rejects. */
export function flush(): Promise<void> {
  return runtime.flush();
}

/** Hands each call's record to `listener`, and returns the undo. */
export function onCall(listener: (record: CallRecord) => unknown): () => void {
  return runtime.listeners.add(listener);
}

/** Records the calls of a `fetch` that is not the global one. A call that other layers see too is recorded once. */
export function wrapFetch<Fetch extends (...args: never[]) => unknown>(fetch: Fetch): Fetch {
  if (typeof fetch === 'function') return runtime.wrapFetch(fetch);
  runtime.log.warn('wrapFetch() takes a fetch function. It has returned its argument unchanged.');
  return fetch;
}

/** Runs `tool` now, inside an `execute_tool` span, and returns its result. */
export function traceTool<T>(name: string, tool: () => T): T {
  return runtime.traceTool(name, tool);
}

/** A model's prices today, its context window and whether it is deprecated. Your own prices and aliases apply. */
export function findModel(model: string, provider?: string): ModelFacts | undefined {
  return runtime.findModel(model, provider);
}
