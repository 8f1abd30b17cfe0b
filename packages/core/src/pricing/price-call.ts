import { defined } from '../json.ts';
import type { Cost, CostKind, Work } from '../record.ts';
import type { PriceBook, PriceQuery } from './price-book.ts';
import { type Charges, charge } from './rates.ts';

export interface Bill extends Omit<PriceQuery, 'models'> {
  readonly servedModel: string | undefined;
  readonly requestedModel: string | undefined;
  readonly work: readonly Work[];
  readonly reportedUsd?: number;
  readonly isApproximate?: boolean;
}

type ByKind = Charges['byKind'];

const total = (byKind: ByKind): number => Object.values(byKind).reduce((sum, usd) => sum + usd, 0);

/** Splits a provider's own figure as the rates would. What they do not explain is `other`. */
function apportion(usd: number, calculated: ByKind): ByKind {
  const explained = total(calculated);
  const byKind: ByKind = {};
  const isExplained = explained >= usd * (1 - 1e-9);
  const scale = isExplained && explained > 0 ? usd / explained : 1;
  for (const [kind, amount] of Object.entries(calculated)) byKind[kind as CostKind] = amount * scale;
  if (!isExplained) byKind.other = (byKind.other ?? 0) + usd - explained;
  return byKind;
}

/** The cost of a call, or `undefined` when nothing is known of what it used. */
export function priceCall(prices: PriceBook, bill: Bill): Cost | undefined {
  const { provider, vendor, serviceTier, at, work, reportedUsd } = bill;
  if (work.length === 0 && reportedUsd === undefined) return undefined;

  const ownNames = [bill.servedModel, bill.requestedModel].filter((name) => name !== undefined);
  const charges: Charges = { byKind: {}, cacheSavings: 0, isIncomplete: false };
  let isApproximate = bill.isApproximate;
  for (const { model, usage } of work) {
    const quote = prices.quote({ provider, vendor, serviceTier, at, models: model ? [model] : ownNames });
    if (quote) charge(charges, usage, quote.rates);
    else charges.isIncomplete = true;
    isApproximate ||= quote?.isApproximate;
  }

  const { byKind, isIncomplete } = charges;
  const cacheSavings = charges.cacheSavings || undefined;
  if (reportedUsd !== undefined) {
    return defined({ source: 'reported', usd: reportedUsd, byKind: apportion(reportedUsd, byKind), cacheSavings });
  }
  if (isIncomplete && Object.keys(byKind).length === 0) return { source: 'unpriced' };
  const approximate = isApproximate || isIncomplete || undefined;
  return defined({ source: 'calculated', usd: total(byKind), byKind, approximate, cacheSavings });
}
