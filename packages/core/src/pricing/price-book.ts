import { providerNamed } from '../providers.ts';
import { type CatalogEntry, type CatalogQuery, lookUp, type PriceLibrary } from './catalog.ts';
import type { Rates } from './rates.ts';

export interface PriceQuery {
  readonly provider: string;
  /** The provider that defined the wire format. */
  readonly vendor?: string;
  /** Names for the model, the most telling first. */
  readonly models: readonly string[];
  readonly serviceTier?: string;
  /** Milliseconds since 1970. */
  readonly at: number;
}

export interface Quote {
  readonly rates: Rates;
  readonly isApproximate: boolean;
}

const STANDARD_TIER = /^(default|standard|standard_only|auto|on_demand|\w*unspecified)$/;
const FREE: Rates = { input_mtok: 0, output_mtok: 0 };

function specialTier(serviceTier: string | undefined): string | undefined {
  const tier = serviceTier?.toLowerCase();
  return tier === undefined || STANDARD_TIER.test(tier) ? undefined : tier.replace(/^on_demand_/, '');
}

/** Finds the rates for a call. */
export class PriceBook {
  readonly #loadLibrary: () => PriceLibrary | undefined;

  constructor(loadLibrary: () => PriceLibrary | undefined) {
    this.#loadLibrary = loadLibrary;
  }

  quote({ provider, vendor, models, serviceTier, at }: PriceQuery): Quote | undefined {
    const tier = specialTier(serviceTier);
    const { catalog } = providerNamed(provider);
    // A gateway is priced as the model's maker would price it, with or without a prefix such as `openai/`.
    const catalogs = catalog ? [catalog] : [undefined, vendor && providerNamed(vendor).catalog];
    const names = models.flatMap((model) => [model, model.slice(model.lastIndexOf('/') + 1)]);
    for (const model of new Set(names)) {
      for (const candidate of new Set(catalogs)) {
        const entry = this.#lookUp({ catalog: candidate, model, tier, at });
        if (!entry) continue;
        // The catalog lists a free model with no rates at all.
        const rates = Object.keys(entry.rates).length > 0 ? entry.rates : FREE;
        return { rates, isApproximate: !catalog || !entry.hasTier };
      }
    }
    return undefined;
  }

  #lookUp(query: CatalogQuery): CatalogEntry | undefined {
    const library = this.#loadLibrary();
    return library && lookUp(library, query);
  }
}
