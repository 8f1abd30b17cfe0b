// `tokenwire`. Every name here is a promise to users, so add few.
import type { CallRecord, ModelFacts } from '@tokenwire/core';
import { type Labels, mergeLabels } from './labels.ts';
import type { Options } from './options.ts';
import { runtime } from './runtime.ts';
import { currentScope, inScope } from './scope.ts';

export { type Budget, type BudgetExceededError, findBudgetError } from '@tokenwire/accounting';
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
export type { Labels } from './labels.ts';
export type { Options } from './options.ts';
export { createTracker, type Tracker, type TrackerOptions } from './tracker.ts';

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
  return runtime.publisher.listeners.add(listener);
}

/** Records the calls of a `fetch` that is not the global one. A call that other layers see too is recorded once. */
export function wrapFetch<Fetch extends (...args: never[]) => unknown>(fetch: Fetch): Fetch {
  if (typeof fetch === 'function') return runtime.shell.wrapFetch(fetch);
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

/** Runs `work` now, and labels every call that it makes. Scopes nest, and an inner label wins. */
export function withLabels<T>(labels: Labels, work: () => T): T {
  return inScope({ labels: mergeLabels(currentScope().labels, labels, (message) => runtime.log.warn(message)) }, work);
}
