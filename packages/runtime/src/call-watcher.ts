import {
  ESTIMATE_CHARS,
  isGeneration,
  LazyReader,
  PriceBook,
  type PriceLibrary,
  type Retention,
  Router,
} from '@tokenwire/core';
import type { Observer, RequestHead, Watcher } from '@tokenwire/interceptors';
import { LiveCall } from './live-call.ts';
import type { Recorder, Terms } from './recorder.ts';
import type { Caller } from './scope.ts';
import type { Settings } from './settings.ts';

export interface WatcherHost {
  readonly recorder: Recorder;
  settings(): Settings;
  priceLibrary(): PriceLibrary | undefined;
  caller(): Caller;
  /** A call has begun. */
  prepare(): void;
  fault(error: unknown): void;
}

/** What is built from the settings, and replaced with them as a whole. */
interface Setup extends Terms {
  readonly router: Router;
  readonly retention: Retention;
}

/** More output is kept than is exported, so that `redact` sees a secret whole where the cap would cut it. */
const REDACTION_MARGIN = 4096;

function retentionFor({ captureContent, maxContentLength, estimate }: Settings): Retention {
  const keepChars = Math.max(captureContent ? maxContentLength + REDACTION_MARGIN : 0, estimate ? ESTIMATE_CHARS : 0);
  return { keepPrompt: keepChars > 0, keepChars };
}

/** Follows the HTTP exchanges that may be calls to a model, and hands them to the recorder as they end. */
export class CallWatcher implements Watcher<Caller> {
  readonly #host: WatcherHost;
  readonly #open = new Set<LiveCall>();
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
        retention: retentionFor(settings),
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
    const { router, retention } = this.setup;
    const route = router.find(method, url);
    if (!route) return undefined;
    const keepsText = retention.keepPrompt && isGeneration(route.format.operation);
    const call = new LiveCall(new LazyReader(route, headers, keepsText ? retention : undefined), caller, this.#onEnd);
    this.#open.add(call);
    this.#host.prepare();
    return call;
  }

  fault(error: unknown): void {
    this.#host.fault(error);
  }

  /** For the exit. A call whose response the app never finished reading is recorded with what is known of it. */
  recordAll(): void {
    try {
      for (const call of this.#open) call.end({ kind: 'aborted' });
    } finally {
      this.#host.recorder.drain();
    }
  }

  readonly #onEnd = (call: LiveCall): void => {
    this.#open.delete(call);
    this.#host.recorder.add(call, this.setup);
  };
}
