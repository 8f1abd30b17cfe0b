import type { CallRecord } from './record.ts';
import { addTokens, type TokenKind } from './usage.ts';

/** Sums over calls. What no call reported stays absent. */
export interface Totals {
  calls: number;
  tokens: Partial<Record<TokenKind, number>>;
  /** Of the priced calls. */
  costUsd?: number;
  exhaustions: number;
  /** What `costUsd` leaves out or guesses. */
  unpricedCalls: number;
  approximateCalls: number;
  callsWithoutUsage: number;
}

const CALL_COUNTS = ['calls', 'exhaustions', 'unpricedCalls', 'approximateCalls', 'callsWithoutUsage'] as const;

export const emptyTotals = (): Totals => ({
  calls: 0,
  tokens: {},
  exhaustions: 0,
  unpricedCalls: 0,
  approximateCalls: 0,
  callsWithoutUsage: 0,
});

/** The parts of a record that are summed. */
export interface Countable extends Pick<CallRecord, 'tokens' | 'cost'> {
  readonly verdict?: string;
  readonly usageSource?: string;
}

export function addCall(totals: Totals, { tokens, cost, verdict, usageSource }: Countable): void {
  totals.calls++;
  for (const key in tokens) {
    const kind = key as TokenKind;
    totals.tokens[kind] = (totals.tokens[kind] ?? 0) + (tokens[kind] ?? 0);
  }
  if (cost?.usd !== undefined) totals.costUsd = (totals.costUsd ?? 0) + cost.usd;
  if (verdict === 'thinking_exhausted') totals.exhaustions++;
  if (cost?.source === 'unpriced') totals.unpricedCalls++;
  if (cost?.approximate) totals.approximateCalls++;
  if (usageSource === 'missing') totals.callsWithoutUsage++;
}

export function sumTotals(parts: Iterable<Totals>): Totals {
  const sum = emptyTotals();
  for (const part of parts) {
    sum.tokens = addTokens(sum.tokens, part.tokens);
    if (part.costUsd !== undefined) sum.costUsd = (sum.costUsd ?? 0) + part.costUsd;
    for (const count of CALL_COUNTS) sum[count] += part[count];
  }
  return sum;
}
