// A call may be recorded late only if the app cannot tell, and if we hear of every flush. The API says neither, so this
// looks inside the SDK. Whatever it does not recognise gets each call at once.
import type { MeterProvider, TracerProvider } from '@opentelemetry/api';
import { asArray, asObject, type JsonObject } from '@tokenwire/core';
import { beforeMethod } from '@tokenwire/interceptors';

const hooked = new WeakSet<object>();

/** The first steps of `forceFlush` and `shutdown`. The app may hold those two themselves, bound before we came. */
const flushSteps = (processor: JsonObject): [JsonObject, string][] => [
  [processor, '_flushAll'],
  [asObject(processor._shutdownOnce), 'call'],
];

/** A subclass, or a wrapper around one, may act on a span as it ends. */
const isPlainBatcher = (processor: JsonObject): boolean =>
  processor.constructor?.name === 'BatchSpanProcessor' &&
  flushSteps(processor).every(([target, name]) => typeof target[name] === 'function' && Object.isExtensible(target));

/** Has `drain` run before the provider's spans are flushed, and returns whether that is certain. */
export function hookSpanFlushes(provider: TracerProvider, drain: () => void): boolean {
  const processors = asArray(asObject(asObject(provider)._activeSpanProcessor)._spanProcessors).map(asObject);
  if (processors.length === 0 || !processors.every(isPlainBatcher)) return false;
  for (const processor of processors.filter((each) => !hooked.has(each))) {
    hooked.add(processor);
    for (const [target, name] of flushSteps(processor)) beforeMethod(target, name, drain);
  }
  return true;
}

/** The SDK runs the callbacks of observable instruments before it reads any other. */
export const observesBeforeCollecting = (provider: MeterProvider): boolean => '_sharedState' in provider;
