import type { CallRecord } from './record.ts';
import { TOKEN_KINDS, type TokenKind } from './usage.ts';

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

export const emptyTotals = (): Totals => ({
  calls: 0,
  tokens: {},
  exhaustions: 0,
  unpricedCalls: 0,
  approximateCalls: 0,
  callsWithoutUsage: 0,
});

export function addCall(totals: Totals, { tokens, cost, verdict, usageSource }: CallRecord): void {
  totals.calls++;
  for (const kind of TOKEN_KINDS) {
    const count = tokens[kind];
    if (count !== undefined) totals.tokens[kind] = (totals.tokens[kind] ?? 0) + count;
  }
  if (cost?.usd !== undefined) totals.costUsd = (totals.costUsd ?? 0) + cost.usd;
  if (verdict === 'thinking_exhausted') totals.exhaustions++;
  if (cost?.source === 'unpriced') totals.unpricedCalls++;
  if (cost?.approximate) totals.approximateCalls++;
  if (usageSource === 'missing') totals.callsWithoutUsage++;
}
