// The providers here are never registered globally. That would make an SDK that the app starts later fail, and would
// switch on tracing, with its request headers, in libraries that look for a global provider.
import type { Attributes } from '@opentelemetry/api';
import { type ExportResult, ExportResultCode, getBooleanFromEnv } from '@opentelemetry/core';
import { ConsoleMetricExporter, MeterProvider, PeriodicExportingMetricReader } from '@opentelemetry/sdk-metrics';
import { BasicTracerProvider, BatchSpanProcessor, ConsoleSpanExporter } from '@opentelemetry/sdk-trace-base';
import { exportersOf, milliseconds, type Signal, type Warn } from './environment.ts';
import { type Destination, type ExporterHost, metricDestination, spanDestination } from './exporters.ts';
import { NO_ANSWER } from './http-transport.ts';
import { createResource } from './resource.ts';

export interface ExportEvents {
  /** A setting is wrong. */
  readonly warn: Warn;
  failed(endpoint: string, cause: string): void;
}

interface Exporter<Batch> {
  export(batch: Batch, done: (result: ExportResult) => void): void;
  forceFlush?(): Promise<void>;
}

function causeOf(error: (Error & { code?: unknown }) | undefined): string {
  return typeof error?.code === 'string' ? error.code : (error?.message ?? 'unknown error').slice(0, 120);
}

/** Exports traces and metrics as the standard `OTEL_*` variables say. Each signal starts when it is first needed. */
export class OwnExport {
  readonly #events: ExportEvents;
  readonly #host: ExporterHost;
  readonly #destinations: Destination<Exporter<never>>[] = [];
  /** By endpoint, for those that have been tried. */
  readonly #lastSucceeded = new Map<string, boolean>();
  /** `null` for a signal that is switched off. */
  #tracerProvider: BasicTracerProvider | null | undefined;
  #meterProvider: MeterProvider | null | undefined;
  #flushes = 0;

  constructor(events: ExportEvents) {
    this.#events = events;
    this.#host = { warn: events.warn, isHurried: () => this.#flushes > 0 };
  }

  /** Whether a collector took the latest export of some signal. */
  get isDelivering(): boolean {
    return [...this.#lastSucceeded.values()].includes(true);
  }

  tracerProvider(): BasicTracerProvider | undefined {
    if (this.#tracerProvider === undefined) {
      // If starting throws, it is not tried again for every call.
      this.#tracerProvider = null;
      const exporters = this.#exporters('traces', spanDestination, () => new ConsoleSpanExporter());
      const spanProcessors = exporters.map((exporter) => new BatchSpanProcessor(exporter));
      if (exporters.length > 0)
        this.#tracerProvider = new BasicTracerProvider({ resource: createResource({}), spanProcessors });
    }
    return this.#tracerProvider ?? undefined;
  }

  meterProvider(appResource: Attributes): MeterProvider | undefined {
    if (this.#meterProvider === undefined) {
      this.#meterProvider = null;
      const exportIntervalMillis = milliseconds('OTEL_METRIC_EXPORT_INTERVAL', 60_000, this.#events.warn);
      const exporters = this.#exporters('metrics', metricDestination, () => new ConsoleMetricExporter());
      const readers = exporters.map(
        (exporter) => new PeriodicExportingMetricReader({ exporter, exportIntervalMillis }),
      );
      if (readers.length > 0)
        this.#meterProvider = new MeterProvider({ resource: createResource(appResource), readers });
    }
    return this.#meterProvider ?? undefined;
  }

  /** Sends what is waiting. It holds the process for `timeoutMs` at most, and never rejects. */
  async flush(timeoutMs: number): Promise<void> {
    const transports = this.#destinations.flatMap(({ transport }) => transport ?? []);
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<'late'>((resolve) => {
      timer = setTimeout(resolve, timeoutMs, 'late');
    });
    this.#flushes++;
    for (const transport of transports) transport.hurry();
    const result = await Promise.race([this.#sendAll(), late]);
    if (result === 'late') {
      for (const transport of transports) transport.shutdown();
      // Each HTTP export now fails with its own cause. Let those be reported before the caller goes on.
      await new Promise(setImmediate);
      for (const { endpoint } of this.#destinations)
        if (!this.#lastSucceeded.has(endpoint)) this.#report(endpoint, NO_ANSWER);
    }
    this.#flushes--;
    clearTimeout(timer);
  }

  async #sendAll(): Promise<void> {
    await Promise.allSettled([this.#tracerProvider?.forceFlush(), this.#meterProvider?.forceFlush()]);
    await Promise.allSettled(this.#destinations.map(({ exporter }) => exporter.forceFlush?.()));
  }

  #exporters<E extends Exporter<never>>(
    signal: Signal,
    createDestination: (host: ExporterHost) => Destination<E> | undefined,
    createConsole: () => NoInfer<E>,
  ): E[] {
    if (getBooleanFromEnv('OTEL_SDK_DISABLED')) return [];
    return exportersOf(signal, this.#events.warn).flatMap((name) => {
      if (name === 'console') return [createConsole()];
      const destination = createDestination(this.#host);
      return destination ? [this.#watch(destination)] : [];
    });
  }

  #watch<E extends Exporter<never>>(destination: Destination<E>): E {
    const { exporter, endpoint } = destination;
    const send = exporter.export.bind(exporter);
    // The SDK holds the process open until it hears back, so it hears at once. The exporter bounds what is in flight.
    exporter.export = (batch, done) => {
      send(batch, ({ code, error }) =>
        this.#report(endpoint, code === ExportResultCode.SUCCESS ? undefined : causeOf(error)),
      );
      done({ code: ExportResultCode.SUCCESS });
    };
    this.#destinations.push(destination);
    return exporter;
  }

  #report(endpoint: string, failure: string | undefined): void {
    this.#lastSucceeded.set(endpoint, failure === undefined);
    if (failure !== undefined) this.#events.failed(endpoint, failure);
  }
}
