import { type CallRecord, type Content, published } from '@tokenwire/core';
import type { Destination, FinishedCall } from '@tokenwire/otel';
import type { Accounts } from './accounts.ts';
import { CallLog } from './call-log.ts';
import { warnAbout } from './call-warnings.ts';
import { describeError, Listeners } from './listeners.ts';
import type { LiveCall } from './live-call.ts';
import type { Log } from './log.ts';
import type { Outlet } from './outlet.ts';
import type { Caller } from './scope.ts';
import type { Settings } from './settings.ts';
import { Summary } from './summary.ts';

export interface PublisherHost {
  readonly log: Log;
  readonly outlet: Outlet;
  readonly accounts: Accounts;
  settings(): Settings;
  attempt<T>(step: () => T): T | undefined;
}

/** Hands each record to all who want it. A fault in one of them does not keep it from the others. */
export class Publisher {
  readonly listeners = new Listeners();
  readonly summary = new Summary();
  readonly #host: PublisherHost;
  readonly #callLog: CallLog;

  constructor(host: PublisherHost) {
    this.#host = host;
    this.#callLog = new CallLog(host.log);
  }

  /** Whether the app's own code or files have a part in recording a call, which then cannot wait. */
  involvesApp({ scope, marks }: Caller, { logFile, captureContent }: Settings): boolean {
    return (
      Boolean(marks || logFile || captureContent) ||
      !this.listeners.isEmpty ||
      this.#host.accounts.follow(scope.accounts)
    );
  }

  publish(record: CallRecord, { caller, startedAt }: LiveCall, content: Content | undefined): void {
    const { context: parent, scope, marks } = caller;
    const { log, outlet, accounts, attempt } = this.#host;
    const settings = this.#host.settings();
    let copy: CallRecord | undefined;
    const shared = (): CallRecord => {
      copy ??= published(record);
      return copy;
    };
    const crossings = attempt(() => accounts.charge(scope.accounts, shared)) ?? [];
    const excesses = crossings.map((crossing) => crossing.excess);
    this.report(
      { record, startTime: startedAt, parent, content, excesses },
      attempt(() => outlet.sending()),
      settings,
    );
    if (settings.logFile) this.#callLog.append(settings.logFile, record);
    marks?.onRecord?.(record);

    // The app's own code runs last, since it may end the process.
    this.listeners.notify(shared, (error) => log.warn(`An onCall listener threw: ${describeError(error)}`, 'listener'));
    for (const crossing of crossings) crossing.announce();
  }

  /** The part of `publish` in which the app has no part. */
  report(call: FinishedCall, destination: Destination | undefined, settings: Settings): void {
    const { log, attempt } = this.#host;
    const { record, excesses } = call;
    attempt(() => destination?.emitSpan(call));
    attempt(() => destination?.metrics()?.record(record, excesses, settings));
    this.summary.add(record);
    warnAbout(record, log);
  }
}
