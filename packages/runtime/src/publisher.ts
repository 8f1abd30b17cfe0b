import { type CallRecord, type Content, published } from '@tokenwire/core';
import type { Accounts } from './accounts.ts';
import { CallLog } from './call-log.ts';
import { warnAbout } from './call-warnings.ts';
import type { Caller } from './call-watcher.ts';
import { describeError, Listeners } from './listeners.ts';
import type { Log } from './log.ts';
import type { Outlet } from './outlet.ts';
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

  publish(
    record: CallRecord,
    startTime: number,
    { context: parent, scope, marks }: Caller,
    content: Content | undefined,
  ): void {
    const { log, outlet, accounts, attempt } = this.#host;
    const settings = this.#host.settings();
    let copy: CallRecord | undefined;
    const shared = (): CallRecord => {
      copy ??= published(record);
      return copy;
    };
    const crossings = attempt(() => accounts.charge(scope.accounts, shared)) ?? [];
    const excesses = crossings.map((crossing) => crossing.excess);
    const telemetry = outlet.sending();
    attempt(() => parent && telemetry?.emitSpan({ record, startTime, parent, content, excesses }));
    attempt(() => telemetry?.metrics()?.record(record, excesses, settings));
    if (settings.logFile) this.#callLog.append(settings.logFile, record);
    this.summary.add(record);
    warnAbout(record, log);
    marks?.onRecord?.(record);

    // The app's own code runs last, since it may end the process.
    this.listeners.notify(shared, (error) => log.warn(`An onCall listener threw: ${describeError(error)}`, 'listener'));
    for (const crossing of crossings) crossing.announce();
  }
}
