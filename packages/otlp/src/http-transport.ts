// The SDK's own transport holds the process open for up to ten seconds while it retries, so this one replaces it.
// Its sockets and timers are unreferenced: whoever waits for an export decides for how long.
import http from 'node:http';
import https from 'node:https';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { ExportResponse, IExporterTransport } from '@opentelemetry/otlp-exporter-base';
import type { convertLegacyHttpOptions } from '@opentelemetry/otlp-exporter-base/node-http';

export type HttpConfiguration = ReturnType<typeof convertLegacyHttpOptions>;

/** A connection attempt holds the process even when its socket is unreferenced. */
const CONNECT_TIMEOUT_MS = 2000;
const FIRST_BACKOFF_MS = 500;
const RETRYABLE_STATUS = new Set([429, 502, 503, 504]);

interface Failure {
  readonly error: Error;
  readonly isRetryable: boolean;
  readonly retryAfterMs?: number;
}

export interface TransportHooks {
  /** Someone is waiting, as at exit, so a collector that cannot be reached is not tried again. */
  isHurried(): boolean;
}

const timeout = (): Error => Object.assign(new Error('no answer in time'), { code: 'ETIMEDOUT' });

export class HttpTransport implements IExporterTransport {
  readonly #config: HttpConfiguration;
  readonly #hooks: TransportHooks;
  readonly #wakeSleepers = new Set<() => void>();
  readonly #requests = new Set<http.ClientRequest>();
  #agent: http.Agent | undefined;

  constructor(config: HttpConfiguration, hooks: TransportHooks) {
    this.#config = config;
    this.#hooks = hooks;
  }

  async send(data: Uint8Array, timeoutMs: number): Promise<ExportResponse> {
    const deadline = Date.now() + timeoutMs;
    const body = this.#config.compression === 'gzip' ? await promisify(gzip)(data) : data;
    for (let backoff = FIRST_BACKOFF_MS; ; backoff *= 2) {
      const failure = await this.#post(body, deadline - Date.now());
      if (!failure) return { status: 'success' };
      const wait = failure.retryAfterMs ?? backoff * (0.8 + 0.4 * Math.random());
      const isHopeless = !failure.isRetryable || (this.#hooks.isHurried() && 'code' in failure.error);
      if (isHopeless || Date.now() + wait >= deadline) return { status: 'failure', error: failure.error };
      await this.#sleep(wait);
    }
  }

  /** Retries now what is waiting to be retried. */
  hurry(): void {
    for (const wake of this.#wakeSleepers) wake();
  }

  shutdown(): void {
    for (const request of this.#requests) request.destroy(timeout());
  }

  #sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.#wakeSleepers.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, ms).unref();
      this.#wakeSleepers.add(wake);
    });
  }

  async #post(body: Uint8Array, timeoutMs: number): Promise<Failure | undefined> {
    const url = new URL(this.#config.url);
    this.#agent ??= await this.#config.agentFactory(url.protocol);
    const headers = {
      ...(await this.#config.headers()),
      ...(this.#config.compression === 'gzip' && { 'content-encoding': 'gzip' }),
      'user-agent': 'tokenwire',
    };
    return new Promise((resolve) => {
      const request = (url.protocol === 'http:' ? http : https).request(url, {
        method: 'POST',
        headers,
        agent: this.#agent,
      });
      const giveUp = (): unknown => request.destroy(timeout());
      const timers = [
        setTimeout(giveUp, timeoutMs).unref(),
        setTimeout(() => request.socket?.connecting && giveUp(), CONNECT_TIMEOUT_MS).unref(),
      ];
      this.#requests.add(request);
      request.on('socket', (socket) => socket.unref());
      request.on('error', (error) => resolve({ error, isRetryable: true }));
      request.on('close', () => {
        this.#requests.delete(request);
        for (const timer of timers) clearTimeout(timer);
      });
      request.on('response', (response) => {
        const status = response.statusCode ?? 0;
        const retryAfterMs = Number(response.headers['retry-after']) * 1000 || undefined;
        response.on('error', () => {}).resume();
        if (status < 300) resolve(undefined);
        else resolve({ error: new Error(`HTTP ${status}`), isRetryable: RETRYABLE_STATUS.has(status), retryAfterMs });
      });
      request.end(body);
    });
  }
}
