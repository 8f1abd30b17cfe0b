import {
  BackgroundJobs,
  buildRecord,
  type CallRecord,
  type Content,
  type CountTokens,
  captureContent,
  defined,
  estimateCall,
  isGeneration,
  isModelCall,
  type PriceBook,
  type Reading,
} from '@tokenwire/core';
import type { Destination } from '@tokenwire/otel';
import { Backlog } from './backlog.ts';
import type { LiveCall } from './live-call.ts';
import type { Log } from './log.ts';
import type { Outlet } from './outlet.ts';
import type { Publisher } from './publisher.ts';
import type { Settings } from './settings.ts';

export interface RecorderHost {
  readonly log: Log;
  readonly outlet: Outlet;
  readonly publisher: Publisher;
  tokenizer(): CountTokens | undefined;
  attempt<T>(step: () => T): T | undefined;
  readonly fault: (error: unknown) => void;
}

/** What is in force when a call ends. */
export interface Terms {
  readonly settings: Settings;
  readonly prices: PriceBook;
}

interface Waiting {
  readonly call: LiveCall;
  readonly terms: Terms;
  readonly destination: Destination;
}

const isRedirect = (status = 0): boolean => status >= 300 && status < 400;

/** Turns the calls that have ended into records, in order: at once, or under load a batch at a time. */
export class Recorder {
  readonly #host: RecorderHost;
  readonly #jobs = new BackgroundJobs();
  readonly #backlog = new Backlog<Waiting>((waiting) => this.#host.attempt(() => this.#recordLate(waiting)));

  constructor(host: RecorderHost) {
    this.#host = host;
  }

  add(call: LiveCall, terms: Terms): void {
    const { outlet, publisher } = this.#host;
    const mayWait = this.#backlog.isBusyAt(call.endedAt) && !publisher.involvesApp(call.caller, terms.settings);
    const destination = mayWait ? outlet.sending() : undefined;
    if (destination?.isPatient) {
      this.#backlog.add({ call, terms, destination });
    } else {
      this.drain();
      this.#recordNow(call, terms);
    }
  }

  /** Records the calls that are waiting. It does not throw. */
  drain(): void {
    this.#backlog.drain();
  }

  #recordNow(call: LiveCall, terms: Terms): void {
    const reading = this.#read(call);
    if (!reading) return;
    const record = this.#build(reading, call, terms);
    this.#host.publisher.publish(record, call, this.#contentOf(reading, record, terms.settings));
  }

  #recordLate({ call, terms, destination }: Waiting): void {
    const reading = this.#read(call);
    if (!reading) return;
    const record = this.#build(reading, call, terms);
    const finished = { record, startTime: call.startedAt, parent: call.caller.context, excesses: [] };
    this.#host.publisher.report(finished, destination, terms.settings);
  }

  #read(call: LiveCall): Reading | undefined {
    const seen = call.read(this.#host.fault);
    return isRedirect(seen.status) || !isModelCall(seen) ? undefined : this.#jobs.admit(seen);
  }

  #build(reading: Reading, call: LiveCall, { settings, prices }: Terms): CallRecord {
    const { startedAt, durationMs, timeToFirstChunkMs } = call;
    const { thinkingShare } = settings;
    const record = buildRecord(reading, { startedAt, durationMs, timeToFirstChunkMs, prices, thinkingShare });
    const { scope, marks } = call.caller;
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
    return record;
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
