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
/** Below the exporter's own limit of 30, at which it would refuse the newest. */
const MAX_DELIVERIES = 16;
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

export const NO_ANSWER = 'no answer in time';

const timeout = (): Error => Object.assign(new Error(NO_ANSWER), { code: NO_ANSWER });

/** One batch, until it is delivered or given up. */
interface Delivery {
  isDropped: boolean;
  request?: http.ClientRequest;
  wake?(): void;
}

function drop(delivery: Delivery): void {
  delivery.isDropped = true;
  delivery.request?.destroy(timeout());
  delivery.wake?.();
}

function sleep(ms: number, delivery: Delivery): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms).unref();
    delivery.wake = () => {
      clearTimeout(timer);
      resolve();
    };
  });
}

export class HttpTransport implements IExporterTransport {
  readonly #config: HttpConfiguration;
  readonly #hooks: TransportHooks;
  readonly #deliveries: Delivery[] = [];
  #agent: http.Agent | undefined;

  constructor(config: HttpConfiguration, hooks: TransportHooks) {
    this.#config = config;
    this.#hooks = hooks;
  }

  async send(data: Uint8Array, timeoutMs: number): Promise<ExportResponse> {
    const delivery: Delivery = { isDropped: false };
    // The newest batch matters most: for metrics it holds all that the older ones did.
    const oldest = this.#deliveries.push(delivery) > MAX_DELIVERIES && this.#deliveries.shift();
    if (oldest) drop(oldest);
    try {
      const error = await this.#deliver(data, Date.now() + timeoutMs, delivery);
      return error ? { status: 'failure', error } : { status: 'success' };
    } finally {
      const at = this.#deliveries.indexOf(delivery);
      if (at >= 0) this.#deliveries.splice(at, 1);
    }
  }

  /** Retries now what is waiting to be retried. */
  hurry(): void {
    for (const delivery of this.#deliveries) delivery.wake?.();
  }

  shutdown(): void {
    for (const delivery of this.#deliveries) drop(delivery);
  }

  async #deliver(data: Uint8Array, deadline: number, delivery: Delivery): Promise<Error | undefined> {
    const body = this.#config.compression === 'gzip' ? await promisify(gzip)(data) : data;
    for (let backoff = FIRST_BACKOFF_MS; ; backoff *= 2) {
      const failure = await this.#post(body, deadline - Date.now(), delivery);
      if (!failure) return undefined;
      const wait = failure.retryAfterMs ?? backoff * (0.8 + 0.4 * Math.random());
      const isHopeless = !failure.isRetryable || (this.#hooks.isHurried() && 'code' in failure.error);
      if (delivery.isDropped || isHopeless || Date.now() + wait >= deadline) return failure.error;
      await sleep(wait, delivery);
      if (delivery.isDropped) return failure.error;
    }
  }

  async #post(body: Uint8Array, timeoutMs: number, delivery: Delivery): Promise<Failure | undefined> {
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
      delivery.request = request;
      if (delivery.isDropped) giveUp();
      request.on('socket', (socket) => socket.unref());
      request.on('error', (error) => resolve({ error, isRetryable: true }));
      request.on('close', () => {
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
