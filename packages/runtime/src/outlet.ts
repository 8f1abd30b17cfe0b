import type { Providers, Telemetry } from '@tokenwire/otel';
import type { OwnExport } from '@tokenwire/otlp';
import { loadOtel, loadOtlp, once } from './lazy.ts';
import type { Log } from './log.ts';
import { VERSION } from './version.ts';

export interface OutletHost {
  readonly log: Log;
  givenProviders(): Providers;
  /** Whether to export the signals for which the app has no provider. */
  mayExport(): boolean;
}

const wantsLatestConventions = (): boolean =>
  (process.env.OTEL_SEMCONV_STABILITY_OPT_IN ?? '')
    .split(',')
    .some((name) => name.trim() === 'gen_ai_latest_experimental');

const firstLine = (error: unknown): string => String(error).split('\n', 1)[0] ?? '';

/** The way out to OpenTelemetry: the app's providers, or our own export. Both load on first use. */
export class Outlet {
  readonly telemetry: () => Telemetry | undefined;
  readonly #log: Log;
  #ownExport: OwnExport | undefined;
  #isUsed = false;
  #hasUnsent = false;

  constructor(host: OutletHost) {
    const { log } = host;
    this.#log = log;
    const ownExport = once(
      () => this.#startOwnExport(),
      (error) => log.warn(`Could not start the export: ${firstLine(error)}`),
    );
    this.telemetry = once(
      () =>
        new (loadOtel().Telemetry)({
          version: VERSION,
          conventions: wantsLatestConventions() ? 'latest' : 'released',
          givenProviders: () => host.givenProviders(),
          fallback: () => (host.mayExport() ? ownExport() : undefined),
        }),
      (error) => log.warn(`No spans or metrics are made. Is @opentelemetry/api installed? ${firstLine(error)}`),
    );
  }

  /** Whether our own export was needed and no collector has taken its data. */
  get isUndelivered(): boolean {
    return this.#ownExport?.isDelivering === false;
  }

  /** Whether our own export has had records since it was last flushed. */
  get hasUnsent(): boolean {
    return this.#hasUnsent && this.#ownExport !== undefined;
  }

  /** The telemetry, for something that the next flush must send. */
  sending(): Telemetry | undefined {
    this.#isUsed = true;
    this.#hasUnsent = true;
    return this.telemetry();
  }

  async flushOwn(timeoutMs: number): Promise<void> {
    this.#hasUnsent = false;
    await this.#ownExport?.flush(timeoutMs);
  }

  async flushAll(timeoutMs: number): Promise<void> {
    if (!this.#isUsed) return;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise((resolve) => {
      timer = setTimeout(resolve, timeoutMs);
    });
    const appFlushed = Promise.race([this.telemetry()?.flushAppProviders(), late]);
    await Promise.all([this.flushOwn(timeoutMs), appFlushed]).finally(() => clearTimeout(timer));
  }

  #startOwnExport(): OwnExport {
    const advice = 'Set OTEL_EXPORTER_OTLP_ENDPOINT to your collector, or TOKENWIRE_LOG=silent to hide this.';
    this.#ownExport = new (loadOtlp().OwnExport)({
      warn: (message) => this.#log.warn(message),
      failed: (endpoint, cause) => this.#log.warn(`Could not export to ${endpoint} (${cause}). ${advice}`, 'export'),
    });
    return this.#ownExport;
  }
}
