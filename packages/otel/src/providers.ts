import { createNoopMeter, type MeterProvider, metrics, type TracerProvider, trace } from '@opentelemetry/api';
import { asObject } from '@tokenwire/core';
import { SCOPE } from './names.ts';

export interface Providers {
  tracerProvider?: TracerProvider;
  meterProvider?: MeterProvider;
}

interface ProxyProvider extends TracerProvider {
  getDelegate(): TracerProvider;
  getDelegateTracer(name: string): unknown;
}

const isProxy = (provider: TracerProvider): provider is ProxyProvider => 'getDelegateTracer' in provider;

/** The provider behind the API's proxy, if one has been set. */
function realTracerProvider(provider: TracerProvider | undefined): TracerProvider | undefined {
  if (!provider || !isProxy(provider)) return provider;
  return provider.getDelegateTracer(SCOPE) ? provider.getDelegate() : undefined;
}

const isNoop = new WeakMap<MeterProvider, boolean>();

function realMeterProvider(provider: MeterProvider | undefined): MeterProvider | undefined {
  if (!provider) return undefined;
  if (!isNoop.has(provider)) {
    // Each copy of the API has a no-op meter of its own.
    const meter = provider.getMeter(SCOPE);
    const isOtherNoop = asObject(meter).constructor?.name === 'NoopMeter';
    isNoop.set(provider, meter === createNoopMeter() || isOtherNoop);
  }
  return isNoop.get(provider) ? undefined : provider;
}

/** The app's providers as of now: those that it handed over, or else the global ones. An SDK may start at any time. */
export const appProviders = (given: Providers): Providers => ({
  tracerProvider: realTracerProvider(given.tracerProvider) ?? realTracerProvider(trace.getTracerProvider()),
  meterProvider: realMeterProvider(given.meterProvider) ?? realMeterProvider(metrics.getMeterProvider()),
});
