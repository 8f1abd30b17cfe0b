import type * as GenaiPrices from '@pydantic/genai-prices';
import type { Rates } from './rates.ts';

/** The part of `@pydantic/genai-prices` that we use. It is passed in, so that it can load late. */
export type PriceLibrary = Pick<typeof GenaiPrices, 'calcPrice' | 'findProvider'>;

export interface CatalogQuery {
  /** Without one, the library picks the provider by the model's name. */
  readonly catalog: string | undefined;
  readonly model: string;
  /** Absent for the standard tier. */
  readonly tier: string | undefined;
  readonly at: number;
}

export interface CatalogEntry {
  readonly rates: Rates;
  /** False when the catalog has no rates for the tier, and these are the standard ones. */
  readonly hasTier: boolean;
  readonly changesWithinADay: boolean;
}

/** The library throws on data that it dislikes and warns on the console. Neither may reach the app. */
function quietly<T>(action: () => T): T | undefined {
  const { warn } = console;
  try {
    console.warn = () => {};
    return action();
  } catch {
    return undefined;
  } finally {
    Reflect.set(console, 'warn', warn);
  }
}

function hasVariant(model: GenaiPrices.ModelInfo, context: GenaiPrices.PriceContext, at: number): boolean {
  return (model.price_variants ?? []).some(
    ({ when, constraint }) =>
      Object.entries(when).every(([key, value]) => context[key] === value) &&
      (constraint?.type !== 'start_date' || Date.parse(constraint.start_date) <= at),
  );
}

export function lookUp(library: PriceLibrary, { catalog, model, tier, at }: CatalogQuery): CatalogEntry | undefined {
  const priceContext: GenaiPrices.PriceContext = tier === undefined ? {} : { service_tier: tier };
  // Empty usage cannot be inconsistent. Only the rates are taken, since the library does not split a cost by kind.
  const found = quietly(() =>
    library.calcPrice({}, model, { providerId: catalog, timestamp: new Date(at), priceContext }),
  );
  if (!found) return undefined;
  const { prices } = found.model;
  return {
    rates: found.model_price,
    // The library drops the tier for a model that one provider resells from another.
    hasTier:
      tier === undefined || (found.provider.models.includes(found.model) && hasVariant(found.model, priceContext, at)),
    changesWithinADay: Array.isArray(prices) && prices.some(({ constraint }) => constraint?.type === 'time_of_date'),
  };
}
