import { type Context, context, ROOT_CONTEXT } from '@opentelemetry/api';
import { Destination, type DestinationHost } from './destination.ts';
import { appMeterProvider, appTracerProvider, type Providers } from './providers.ts';
import { startToolSpan, type ToolSpan } from './tool-span.ts';

export interface TelemetryHost extends DestinationHost {
  givenProviders(): Providers;
  /** Whether to export the signals for which the app has no provider. */
  mayExport(): boolean;
}

/** Finds whichever providers are there at the time. */
export class Telemetry {
  readonly #host: TelemetryHost;
  #destination: Destination | undefined;

  constructor(host: TelemetryHost) {
    this.#host = host;
  }

  /** Without an SDK there is no context manager, and `enclosing` carries a tool's span in its place. */
  activeContext(enclosing: Context | undefined): Context {
    const active = context.active();
    return enclosing && active === ROOT_CONTEXT ? enclosing : active;
  }

  startTool(name: string, parent: Context, labels: Readonly<Record<string, string>> | undefined): ToolSpan | undefined {
    const tracer = this.destination().tracer();
    return tracer && startToolSpan(tracer, name, parent, labels);
  }

  destination(): Destination {
    const given = this.#host.givenProviders();
    const tracerProvider = appTracerProvider(given);
    const meterProvider = appMeterProvider(given);
    const mayExport = this.#host.mayExport();
    const last = this.#destination;
    if (
      last?.mayExport === mayExport &&
      last.app.tracerProvider === tracerProvider &&
      last.app.meterProvider === meterProvider
    )
      return last;
    this.#destination = new Destination(this.#host, { tracerProvider, meterProvider }, mayExport);
    return this.#destination;
  }

  async flushAppProviders(): Promise<void> {
    const providers = Object.values(this.destination().app) as ({ forceFlush?(): Promise<void> } | undefined)[];
    await Promise.allSettled(providers.map(async (provider) => provider?.forceFlush?.()));
  }
}
