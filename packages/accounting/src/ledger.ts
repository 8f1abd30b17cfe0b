import { addCall, type CallRecord, emptyTotals, sumTotals, type Totals } from '@tokenwire/core';

export interface CallFilter {
  readonly provider?: string;
  /** The requested or the served model. */
  readonly model?: string;
  readonly labels?: Readonly<Record<string, string | number | boolean>>;
  /** Of the call's start. Both ends are included. */
  readonly since?: Date | number;
  readonly until?: Date | number;
}

export interface TrackedTotals extends Totals {
  /** False when the filter needs detail that has been dropped to bound the memory. The totals are then too low. */
  isComplete: boolean;
}

/** Of our count of the input from the provider's: 0.05 is 5% too high. The quantiles ignore the sign. */
export interface Drift {
  readonly calls: number;
  readonly mean: number;
  readonly p50: number;
  readonly p95: number;
}

type Subject = Pick<CallRecord, 'provider' | 'model' | 'labels'> & { readonly request: { readonly model?: string } };

/** The sums of dropped calls that no filter but time can tell apart. */
interface Group {
  /** Absent for the calls beyond `MAX_GROUPS`. */
  readonly subject: Subject | undefined;
  readonly totals: Totals;
  first: number;
  last: number;
}

const MAX_GROUPS = 1000;

const isAbout = ({ provider, model, labels = {} }: CallFilter, subject: Subject): boolean =>
  (provider === undefined || provider === subject.provider) &&
  (model === undefined || model === subject.model || model === subject.request.model) &&
  Object.entries(labels).every(([key, value]) => subject.labels?.[key] === String(value));

const rangeOf = ({ since, until }: CallFilter): [number, number] => [
  Number(since ?? Number.NEGATIVE_INFINITY),
  Number(until ?? Number.POSITIVE_INFINITY),
];

/** Keeps the latest calls, and the sums of the earlier ones. */
export class Ledger {
  readonly #maxCalls: number;
  readonly #calls: CallRecord[] = [];
  readonly #groups = new Map<string, Group>();

  constructor(maxCalls: number) {
    this.#maxCalls = maxCalls;
  }

  add(record: CallRecord): void {
    const dropped = this.#calls.push(record) > this.#maxCalls && this.#calls.shift();
    if (dropped) this.#fold(dropped);
  }

  calls(filter: CallFilter = {}): CallRecord[] {
    const [since, until] = rangeOf(filter);
    const isInRange = (time: number): boolean => time >= since && time <= until;
    return this.#calls.filter((call) => isAbout(filter, call) && isInRange(Date.parse(call.time)));
  }

  totals(filter: CallFilter = {}): TrackedTotals {
    const [since, until] = rangeOf(filter);
    const asksForSubject = (filter.provider ?? filter.model ?? filter.labels) !== undefined;
    const kept = emptyTotals();
    for (const call of this.calls(filter)) addCall(kept, call);
    const parts = [kept];
    let isComplete = true;
    for (const { subject, totals, first, last } of this.#groups.values()) {
      if (last < since || first > until || (subject && !isAbout(filter, subject))) continue;
      if (first >= since && last <= until && (subject || !asksForSubject)) parts.push(totals);
      else isComplete = false;
    }
    return { ...sumTotals(parts), isComplete };
  }

  drift(filter: CallFilter = {}): Drift | undefined {
    const drifts = this.calls(filter).flatMap((call) => call.inputDrift ?? []);
    const sizes = drifts.map(Math.abs).sort((a, b) => a - b);
    const quantile = (q: number): number => sizes[Math.ceil(q * sizes.length) - 1] ?? 0;
    if (drifts.length === 0) return undefined;
    return {
      calls: drifts.length,
      mean: drifts.reduce((sum, drift) => sum + drift) / drifts.length,
      p50: quantile(0.5),
      p95: quantile(0.95),
    };
  }

  #fold(call: CallRecord): void {
    const subject = {
      provider: call.provider,
      model: call.model,
      labels: call.labels,
      request: { model: call.request.model },
    };
    const ownKey = JSON.stringify(subject);
    const key = this.#groups.has(ownKey) || this.#groups.size < MAX_GROUPS ? ownKey : '';
    const time = Date.parse(call.time);
    const group = this.#groups.get(key) ?? {
      subject: key ? subject : undefined,
      totals: emptyTotals(),
      first: time,
      last: time,
    };
    this.#groups.set(key, group);
    group.first = Math.min(group.first, time);
    group.last = Math.max(group.last, time);
    addCall(group.totals, call);
  }
}
