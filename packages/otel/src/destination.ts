import type { Attributes, MeterProvider, Tracer, TracerProvider } from '@opentelemetry/api';
import { asObject } from '@tokenwire/core';
import { CallMetrics } from './call-metrics.ts';
import { emitCallSpan, type FinishedCall } from './call-span.ts';
import { hookSpanFlushes, observesBeforeCollecting } from './flush-hooks.ts';
import { type Conventions, SCOPE } from './names.ts';
import type { Providers } from './providers.ts';

/** Providers for the signals that the app has none for. They are asked for only when needed. */
export interface Fallback {
  tracerProvider(): TracerProvider | undefined;
  /** `appResource` is that of the app's spans, so that both signals name the same service. */
  meterProvider(appResource: Attributes): MeterProvider | undefined;
}

export interface DestinationHost {
  readonly version: string;
  readonly conventions: Conventions;
  /** Records the calls that are waiting. It does not throw. */
  readonly drain: () => void;
  fallback(): Fallback | undefined;
}

/** A provider can serve several destinations in turn, and its sums go on. */
const metricsByProvider = new WeakMap<MeterProvider, CallMetrics>();

/** Where calls go for as long as the app's providers stay the same. */
export class Destination {
  readonly app: Providers;
  readonly mayExport: boolean;
  readonly #host: DestinationHost;
  /** `null` for a signal that goes nowhere. */
  #tracer: Tracer | null | undefined;
  #metrics: CallMetrics | null | undefined;
  #appResource: Attributes = {};
  #isPatient: boolean | undefined;

  constructor(host: DestinationHost, app: Providers, mayExport: boolean) {
    this.#host = host;
    this.app = app;
    this.mayExport = mayExport;
  }

  /** Whether a call can be recorded a little later, unseen by the app and missed by no flush. */
  get isPatient(): boolean {
    if (this.#metrics === undefined) return false;
    const { tracerProvider, meterProvider } = this.app;
    this.#isPatient ??=
      (!meterProvider || observesBeforeCollecting(meterProvider)) &&
      (!tracerProvider || hookSpanFlushes(tracerProvider, this.#host.drain));
    return this.#isPatient;
  }

  tracer(): Tracer | undefined {
    if (this.#tracer === undefined) {
      const provider = this.app.tracerProvider ?? this.#fallback()?.tracerProvider();
      this.#tracer = provider?.getTracer(SCOPE, this.#host.version) ?? null;
    }
    return this.#tracer ?? undefined;
  }

  emitSpan(call: FinishedCall): void {
    const tracer = this.tracer();
    const span = tracer && emitCallSpan(tracer, call, this.#host.conventions);
    if (this.#metrics === undefined)
      this.#appResource = asObject(asObject(asObject(span).resource).attributes) as Attributes;
  }

  metrics(): CallMetrics | undefined {
    if (this.#metrics === undefined) {
      const provider = this.app.meterProvider ?? this.#fallback()?.meterProvider(this.#appResource);
      this.#metrics = provider ? this.#metricsOf(provider) : null;
    }
    return this.#metrics ?? undefined;
  }

  #fallback(): Fallback | undefined {
    return this.mayExport ? this.#host.fallback() : undefined;
  }

  #metricsOf(provider: MeterProvider): CallMetrics {
    const { version, conventions, drain } = this.#host;
    const metrics =
      metricsByProvider.get(provider) ?? new CallMetrics(provider.getMeter(SCOPE, version), conventions, drain);
    metricsByProvider.set(provider, metrics);
    return metrics;
  }
}
