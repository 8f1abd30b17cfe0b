// All that the import line loads: the interceptors, which fetch the engine when they first see a request.
import {
  createInterception,
  interceptAll,
  type Steering,
  type Undo,
  type Watcher,
  watchFetch,
} from '@tokenwire/interceptors';
import type { Providers } from '@tokenwire/otel';
import type { Caller } from './call-watcher.ts';
import type * as Api from './index.ts';

/** Something that has switched interception on: the import line, or an instrumentation. */
export interface Holder {
  readonly providers: Providers;
  readonly mayExport: boolean;
}

export interface Engine {
  readonly api: typeof Api;
  readonly watcher: Watcher<Caller>;
  readonly steering: Steering<Caller>;
  /** The last holder has let go. */
  released(): void;
}

export class Shell {
  holders: readonly Holder[] = [];
  /** A wrapped fetch records from the start, until an instrumentation is disabled. */
  isSwitchedOff = false;
  readonly #loadEngine: () => Engine;
  readonly #importLine: Holder = { providers: {}, mayExport: true };
  #engine: Engine | undefined;
  #stopIntercepting: Undo | undefined;
  readonly #interception = createInterception<Caller>(
    {
      wants: (method, url) => this.engine.watcher.wants(method, url),
      caller: () => this.engine.watcher.caller(),
      observe: (request, caller) => this.engine.watcher.observe(request, caller),
      fault: (error) => this.#fault(error),
    },
    {
      refusal: (method, url, caller) => this.engine.steering.refusal(method, url, caller),
      isActive: (caller) => this.engine.steering.isActive(caller),
      steer: (call, caller) => this.engine.steering.steer(call, caller),
    },
  );

  constructor(loadEngine: () => Engine) {
    this.#loadEngine = loadEngine;
  }

  get engine(): Engine {
    this.#engine ??= this.#loadEngine();
    return this.#engine;
  }

  register(): void {
    this.hold(this.#importLine);
  }

  hold(holder: Holder): void {
    if (!this.holders.includes(holder)) this.holders = [...this.holders, holder];
    this.isSwitchedOff = false;
    this.#stopIntercepting ??= interceptAll(this.#interception);
  }

  release(holder: Holder): void {
    this.holders = this.holders.filter((other) => other !== holder);
    if (this.holders.length === 0) this.#switchOff();
  }

  wrapFetch<F extends object>(fetch: F): F {
    return watchFetch(this.#interception, fetch, () => !this.isSwitchedOff);
  }

  #switchOff(): void {
    this.isSwitchedOff = true;
    this.#stopIntercepting?.();
    this.#stopIntercepting = undefined;
    this.#engine?.released();
  }

  #fault(error: unknown): void {
    try {
      this.engine.watcher.fault(error);
    } catch (cause) {
      // The engine did not load, as when a deployment has left one of our files out.
      this.#switchOff();
      if (process.env.TOKENWIRE_LOG !== 'silent')
        console.warn(`[tokenwire] Switched off: ${String(cause).split('\n', 1)[0]}`);
    }
  }
}
