import type { CallRecord } from '@tokenwire/core';
import { createInterception, interceptAll, type Undo, watchFetch } from '@tokenwire/interceptors';
import type { Providers } from '@tokenwire/otel';
import { warnAbout } from './call-warnings.ts';
import { type Caller, CallWatcher } from './call-watcher.ts';
import { Configuration } from './configuration.ts';
import { hookExit } from './exit-hooks.ts';
import { loadPriceLibrary, once } from './lazy.ts';
import { Listeners } from './listeners.ts';
import { Log } from './log.ts';
import { Outlet } from './outlet.ts';
import { Summary } from './summary.ts';

/** Something that has switched interception on: the import line, or an instrumentation. */
export interface Holder {
  readonly providers: Providers;
  readonly mayExport: boolean;
}

const EXIT_FLUSH_MS = 2000;
const FLUSH_MS = 5000;
/** By then the first request is on its way, so the catalog loads while the model works. */
const PRELOAD_DELAY_MS = 250;

/** Joins the parts for one process. It does nothing until it is held or used. */
export class Runtime {
  readonly configuration: Configuration = new Configuration((message) => this.log.warn(message));
  readonly log: Log = new Log(() => this.configuration.current.log);
  readonly listeners: Listeners = new Listeners();
  readonly #holders = new Set<Holder>();
  readonly #summary = new Summary();
  readonly #outlet = new Outlet({
    log: this.log,
    givenProviders: () => Object.assign({}, ...[...this.#holders].map((holder) => holder.providers)),
    mayExport: () => [...this.#holders].some((holder) => holder.mayExport),
  });
  readonly #priceLibrary = once(loadPriceLibrary, () =>
    this.log.warn('Could not load @pydantic/genai-prices, so calls are unpriced. Is it installed?'),
  );
  readonly #watcher = new CallWatcher({
    settings: () => this.configuration.current,
    priceLibrary: this.#priceLibrary,
    caller: () => ({ context: this.#outlet.telemetry()?.activeContext() }),
    prepare: () => this.#prepare(),
    publish: (record, caller) => this.#publish(record, caller),
    fault: (error) => this.#fault(error),
  });
  readonly #interception = createInterception(this.#watcher);
  #stopIntercepting: Undo | undefined;
  #unhookExit: Undo | undefined;
  #isSwitchedOff = false;
  #hasRecords = false;

  hold(holder: Holder): void {
    this.#holders.add(holder);
    this.#isSwitchedOff = false;
    this.#stopIntercepting ??= interceptAll(this.#interception);
  }

  release(holder: Holder): void {
    this.#holders.delete(holder);
    if (this.#holders.size > 0) return;
    this.#isSwitchedOff = true;
    this.#stopIntercepting?.();
    this.#unhookExit?.();
    this.#stopIntercepting = undefined;
    this.#unhookExit = undefined;
  }

  wrapFetch<F extends object>(fetch: F): F {
    return watchFetch(this.#interception, fetch, () => !this.#isSwitchedOff);
  }

  async flush(): Promise<void> {
    await this.#outlet.flushAll(FLUSH_MS).catch((error: unknown) => this.#fault(error));
  }

  #prepare(): void {
    if (this.#unhookExit) return;
    this.#unhookExit = hookExit({
      idle: () => this.#attempt(() => this.#onIdle()),
      exit: () => this.#attempt(() => this.#onExit()),
    });
    setTimeout(this.#priceLibrary, PRELOAD_DELAY_MS).unref?.();
  }

  #publish(record: CallRecord, caller: Caller): void {
    this.#hasRecords = true;
    this.#summary.add(record);
    this.#outlet.send(record, caller.context, (step) => this.#attempt(step));
    warnAbout(record, this.log);
    this.listeners.notify(record, (error) => this.log.warn(`An onCall listener threw: ${error}`, 'listener'));
  }

  #onIdle(): void {
    this.#watcher.abandonOpenCalls();
    if (this.#outlet.hasUnsent) this.#outlet.flushOwn(EXIT_FLUSH_MS).catch((error: unknown) => this.#fault(error));
  }

  #onExit(): void {
    this.#watcher.abandonOpenCalls();
    const { summary } = this.configuration.current;
    const isWanted = summary === 'always' || (summary === 'auto' && this.#outlet.isUndelivered);
    if (isWanted && this.#hasRecords) this.log.print(this.#summary.toString());
  }

  #attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.#fault(error);
    }
  }

  #fault(error: unknown): void {
    try {
      this.log.fault(error);
      this.#outlet.telemetry()?.metrics()?.countFault();
    } catch {
      // The fault was in the metrics themselves, and it has been logged.
    }
  }
}

export const runtime: Runtime = new Runtime();
