import type { Context } from '@opentelemetry/api';
import {
  BackgroundJobs,
  buildRecord,
  CallReader,
  type CallRecord,
  type Content,
  type CountTokens,
  captureContent,
  defined,
  ESTIMATE_CHARS,
  estimateCall,
  isGeneration,
  isModelCall,
  PriceBook,
  type PriceLibrary,
  type Reading,
  type Retention,
  Router,
} from '@tokenwire/core';
import type { Observer, RequestHead, Watcher } from '@tokenwire/interceptors';
import type { Marks } from '@tokenwire/steering';
import { LiveCall, type Timing } from './live-call.ts';
import type { Log } from './log.ts';
import type { Scope } from './scope.ts';
import type { Settings } from './settings.ts';

/** What is known of the code that made a call. */
export interface Caller {
  readonly context: Context | undefined;
  readonly scope: Scope;
  readonly marks?: Marks;
}

export interface WatcherHost {
  readonly log: Log;
  settings(): Settings;
  priceLibrary(): PriceLibrary | undefined;
  tokenizer(): CountTokens | undefined;
  attempt<T>(step: () => T): T | undefined;
  caller(): Caller;
  /** A call has begun. */
  prepare(): void;
  publish(record: CallRecord, startTime: number, caller: Caller, content: Content | undefined): void;
  fault(error: unknown): void;
}

/** What is built from the settings, and replaced with them as a whole. */
interface Setup {
  readonly settings: Settings;
  readonly router: Router;
  readonly prices: PriceBook;
}

/** More output is kept than is exported, so that `redact` sees a secret whole where the cap would cut it. */
const REDACTION_MARGIN = 4096;

function retentionFor({ captureContent, maxContentLength, estimate }: Settings): Retention {
  const keepChars = Math.max(captureContent ? maxContentLength + REDACTION_MARGIN : 0, estimate ? ESTIMATE_CHARS : 0);
  return { keepPrompt: keepChars > 0, keepChars };
}

const isRedirect = (status = 0): boolean => status >= 300 && status < 400;

/** Turns the HTTP exchanges that are calls to a model into records. */
export class CallWatcher implements Watcher<Caller> {
  readonly #host: WatcherHost;
  readonly #open = new Set<LiveCall>();
  readonly #jobs = new BackgroundJobs();
  #setup: Setup | undefined;

  constructor(host: WatcherHost) {
    this.#host = host;
  }

  get setup(): Setup {
    const settings = this.#host.settings();
    if (this.#setup?.settings !== settings) {
      this.#setup = {
        settings,
        router: new Router(settings),
        prices: new PriceBook(this.#host.priceLibrary, settings),
      };
    }
    return this.#setup;
  }

  wants(method: string, url: string): boolean {
    return this.setup.router.find(method, url) !== undefined;
  }

  caller(): Caller {
    return this.#host.caller();
  }

  observe({ method, url, headers }: RequestHead, caller: Caller): Observer | undefined {
    const { router, settings } = this.setup;
    const route = router.find(method, url);
    if (!route) return undefined;
    const retention = isGeneration(route.format.operation) ? retentionFor(settings) : undefined;
    const call = new LiveCall(new CallReader(route, headers, retention), (reading, timing) => {
      this.#open.delete(call);
      this.#finish(reading, timing, caller);
    });
    this.#open.add(call);
    this.#host.prepare();
    return call;
  }

  fault(error: unknown): void {
    this.#host.fault(error);
  }

  /** At exit, a call whose response the app never finished reading is recorded with what is known of it. */
  abandonOpenCalls(): void {
    for (const call of this.#open) call.end({ kind: 'aborted' });
  }

  #finish(seen: Reading, timing: Timing, caller: Caller): void {
    const reading = isRedirect(seen.status) || !isModelCall(seen) ? undefined : this.#jobs.admit(seen);
    if (!reading) return;
    const { settings, prices } = this.setup;
    const record = buildRecord(reading, { ...timing, prices, thinkingShare: settings.thinkingShare });
    const { scope, marks } = caller;
    if (scope.labels || marks)
      Object.assign(
        record,
        defined({ labels: scope.labels, changes: marks?.changes, rescueAttempt: marks?.rescueAttempt }),
      );
    const tokenizer = settings.estimate && isGeneration(record.operation) && this.#host.tokenizer();
    if (tokenizer)
      Object.assign(
        record,
        this.#host.attempt(() => estimateCall(reading, record, prices, tokenizer)),
      );
    this.#host.publish(record, timing.startedAt, caller, this.#contentOf(reading, record, settings));
  }

  #contentOf(reading: Reading, record: CallRecord, settings: Settings): Content | undefined {
    if (!settings.captureContent || !isGeneration(record.operation)) return undefined;
    try {
      return captureContent(reading, record, { maxLength: settings.maxContentLength, redact: settings.redact });
    } catch {
      this.#host.log.warn("The redact hook threw, so a call's content was left out.");
      return undefined;
    }
  }
}
