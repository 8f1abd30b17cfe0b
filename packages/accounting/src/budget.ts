import { type CallRecord, formatCount, formatUsd, totalInput, totalOutput } from '@tokenwire/core';

export const MEASURES = ['usd', 'inputTokens', 'outputTokens', 'totalTokens'] as const;
export type Measure = (typeof MEASURES)[number];

/** It is exceeded once any of its limits is reached. Input includes the cache, and output the reasoning. */
export interface Budget extends Partial<Readonly<Record<Measure, number>>> {
  readonly name: string;
  /** Counts only what was spent in the last so many milliseconds. */
  readonly windowMs?: number;
  /** Makes further calls fail before they are sent. */
  readonly enforce?: boolean;
  /** Called when a call crosses it. */
  readonly onExceeded?: (excess: BudgetExcess) => unknown;
}

export interface BudgetExcess {
  /** The budget's name. */
  readonly budget: string;
  readonly measure: Measure;
  readonly limit: number;
  readonly spent: number;
}

type Spend = Record<Measure, number>;

/** A window moves on in this many steps, which bounds its memory. Spend leaves it up to one step late. */
const WINDOW_STEPS = 60;
/** Ten calls of $0.10 add up to a hair under $1 in floating point. */
const ROUNDING = 1e-12;

/** A budget guards against spend, so estimates count too. */
function spendOf({ tokens, cost, estimate }: CallRecord): Spend {
  const inputTokens = (totalInput(tokens) ?? 0) + (totalInput(estimate?.tokens ?? {}) ?? 0);
  const outputTokens = (totalOutput(tokens) ?? 0) + (totalOutput(estimate?.tokens ?? {}) ?? 0);
  return {
    usd: (cost?.usd ?? 0) + (estimate?.usd ?? 0),
    inputTokens,
    outputTokens,
    totalTokens: inputTokens + outputTokens,
  };
}

export function describeExcess({ budget, measure, limit, spent }: BudgetExcess): string {
  const amounts =
    measure === 'usd'
      ? `${formatUsd(spent)} of ${formatUsd(limit)}`
      : `${formatCount(spent)} of ${formatCount(limit)} ${measure.replace('Tokens', ' tokens')}`;
  return `The budget "${budget}" is used up: ${amounts}.`;
}

/** What has been spent against one budget. */
export class BudgetMeter {
  budget: Budget;
  /** Each step has the spend from its `start` on, oldest first. */
  #steps: { start: number; spend: Spend }[] = [];

  constructor(budget: Budget) {
    this.budget = budget;
  }

  excess(now: number): BudgetExcess | undefined {
    const { name, windowMs } = this.budget;
    if (windowMs) this.#steps = this.#steps.filter(({ start }) => now < start + windowMs * (1 + 1 / WINDOW_STEPS));
    for (const measure of MEASURES) {
      const limit = this.budget[measure];
      if (limit === undefined) continue;
      const spent = this.#steps.reduce((sum, { spend }) => sum + spend[measure], 0);
      if (spent >= limit * (1 - ROUNDING)) return { budget: name, measure, limit, spent };
    }
    return undefined;
  }

  /** Returns the excess if this is the call that crosses the budget. */
  add(record: CallRecord, now: number): BudgetExcess | undefined {
    const wasExceeded = this.excess(now) !== undefined;
    const spend = spendOf(record);
    const latest = this.#steps.at(-1);
    const stepMs = (this.budget.windowMs ?? Number.POSITIVE_INFINITY) / WINDOW_STEPS;
    if (latest && now < latest.start + stepMs) for (const measure of MEASURES) latest.spend[measure] += spend[measure];
    else this.#steps.push({ start: now, spend });
    return wasExceeded ? undefined : this.excess(now);
  }
}
