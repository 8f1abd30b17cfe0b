import type { ModelFacts } from '@tokenwire/core';
import { Accounts } from './accounts.ts';
import { type Caller, CallWatcher } from './call-watcher.ts';
import { Configuration } from './configuration.ts';
import { hookExit } from './exit-hooks.ts';
import { Gate } from './gate.ts';
import { loadPriceLibrary, loadTokenizer, once } from './lazy.ts';
import { Log } from './log.ts';
import { Outlet } from './outlet.ts';
import { Publisher } from './publisher.ts';
import { currentScope } from './scope.ts';
import { sharedShell } from './shared-shell.ts';
import type { Holder, Shell } from './shell.ts';
import { runTool } from './trace-tool.ts';

const EXIT_FLUSH_MS = 2000;
const FLUSH_MS = 5000;
/** By then the first request is on its way, so the catalog loads while the model works. */
const PRELOAD_DELAY_MS = 250;

const hasProviders = ({ providers }: Holder): boolean =>
  (providers.tracerProvider ?? providers.meterProvider) !== undefined;

/** Joins the parts for one process. */
export class Runtime {
  readonly shell: Shell = sharedShell();
  readonly configuration: Configuration = new Configuration((message) => this.log.warn(message));
  readonly log: Log = new Log(() => this.configuration.current.log);
  readonly accounts: Accounts = new Accounts(this.log, () => this.configuration.current.budgets);
  readonly #outlet = new Outlet({
    log: this.log,
    givenProviders: () => this.shell.holders.findLast(hasProviders)?.providers ?? {},
    mayExport: () => this.#mayExport(),
  });
  readonly #shared = {
    log: this.log,
    accounts: this.accounts,
    outlet: this.#outlet,
    settings: () => this.configuration.current,
    attempt: <T>(step: () => T) => this.#attempt(step),
  };
  readonly publisher: Publisher = new Publisher(this.#shared);
  readonly #priceLibrary = once(loadPriceLibrary, () =>
    this.log.warn('Could not load @pydantic/genai-prices, so calls are unpriced. Is it installed?'),
  );
  readonly watcher: CallWatcher = new CallWatcher({
    ...this.#shared,
    priceLibrary: this.#priceLibrary,
    tokenizer: once(loadTokenizer, () =>
      this.log.warn('The option "estimate" needs a tokenizer: npm install gpt-tokenizer'),
    ),
    caller: () => this.#caller(),
    prepare: () => this.#prepare(),
    publish: (...call) => this.publisher.publish(...call),
    fault: (error) => this.#fault(error),
  });
  readonly gate: Gate = new Gate({
    ...this.#shared,
    route: (method, url) => this.watcher.setup.router.find(method, url),
    refused: (excess, { provider, format }, model) => {
      this.#prepare();
      const call = { provider, operation: format.operation, request: { model }, response: {} };
      this.#attempt(() => this.#outlet.sending()?.metrics()?.countRefusal(call, excess, this.configuration.current));
    },
  });
  #unhookExit: (() => void) | undefined;

  released(): void {
    this.#unhookExit?.();
    this.#unhookExit = undefined;
  }

  async flush(): Promise<void> {
    await this.#outlet.flushAll(FLUSH_MS).catch((error: unknown) => this.#fault(error));
  }

  traceTool<T>(name: string, tool: () => T): T {
    const span = this.#attempt(() => {
      const parent = this.shell.isSwitchedOff ? undefined : this.#caller().context;
      return parent && this.#outlet.telemetry()?.startTool(String(name), parent, currentScope().labels);
    });
    if (!span) return tool();
    return runTool(span, tool, (end) =>
      this.#attempt(() => {
        this.#prepare();
        this.#outlet.sending();
        end();
      }),
    );
  }

  findModel(model: string, provider: string | undefined): ModelFacts | undefined {
    return this.#attempt(() => this.watcher.setup.prices.findModel(model, provider));
  }

  #mayExport(): boolean {
    return this.shell.holders.some((holder) => holder.mayExport);
  }

  #caller(): Caller {
    const scope = currentScope();
    return { scope, context: this.#outlet.telemetry()?.activeContext(scope.toolContext) };
  }

  #prepare(): void {
    if (this.#unhookExit) return;
    this.#unhookExit = hookExit({
      idle: () => this.#attempt(() => this.#onIdle()) === true,
      exit: () => this.#attempt(() => this.#onExit()),
      // An app that assembles its own SDK also decides what a signal does.
      signalled: this.#mayExport() ? (isFatal) => this.#onSignal(isFatal) : undefined,
    });
    setTimeout(this.#priceLibrary, PRELOAD_DELAY_MS).unref?.();
  }

  #onIdle(): boolean {
    this.watcher.abandonOpenCalls();
    if (!this.#outlet.hasUnsent) return false;
    this.#outlet.flushOwn(EXIT_FLUSH_MS).catch((error: unknown) => this.log.fault(error));
    // One more turn, even if there was nothing to send, or Node would not emit `beforeExit` again.
    setImmediate(() => {});
    return true;
  }

  async #onSignal(isFatal: boolean): Promise<void> {
    if (isFatal) this.#attempt(() => this.watcher.abandonOpenCalls());
    // When the app handles the signal, its own providers are its own business.
    const flushed = isFatal ? this.#outlet.flushAll(EXIT_FLUSH_MS) : this.#outlet.flushOwn(EXIT_FLUSH_MS);
    await flushed.catch((error: unknown) => this.#fault(error));
    if (isFatal) this.#attempt(() => this.#onExit());
  }

  #onExit(): void {
    this.watcher.abandonOpenCalls();
    const { summary } = this.configuration.current;
    const isWanted = summary === 'always' || (summary === 'auto' && this.#outlet.isUndelivered);
    if (isWanted && !this.publisher.summary.isEmpty) this.log.print(this.publisher.summary.toString());
  }

  #attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.#fault(error);
      return undefined;
    }
  }

  #fault(error: unknown): void {
    try {
      this.log.fault(error);
      this.#outlet.sending()?.metrics()?.countFault();
    } catch {
      // The fault was in the metrics themselves, and it has been logged.
    }
  }
}

export const runtime: Runtime = new Runtime();
