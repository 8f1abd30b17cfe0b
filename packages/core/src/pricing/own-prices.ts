import { isObject } from '../json.ts';
import { type Rates, resolveRate } from './rates.ts';

/** USD per million tokens, or per one of what a `per_` key names. */
export interface ModelPrices {
  readonly input?: number;
  readonly output?: number;
  /** Falls back to `input`. */
  readonly cache_read?: number;
  /** Falls back to `input`. */
  readonly cache_creation?: number;
  readonly cache_creation_1h?: number;
  /** Falls back to `output`. */
  readonly reasoning?: number;
  readonly per_image?: number;
  readonly per_second?: number;
  readonly per_web_search?: number;
}

/** By `model` or `provider:model`. A string is an alias: the name of the model to price it as. */
export type PriceTable = Readonly<Record<string, ModelPrices | string>>;

/** A checked table, with lower-case keys. */
export type OwnPrices = ReadonlyMap<string, Rates | string>;

/** Each key's name in the catalog, and how many of its units the catalog's rate buys. */
const KEYS: Record<keyof ModelPrices, readonly [string, number]> = {
  input: ['input_mtok', 1],
  output: ['output_mtok', 1],
  cache_read: ['cache_read_mtok', 1],
  cache_creation: ['cache_write_mtok', 1],
  cache_creation_1h: ['cache_write_1h_mtok', 1],
  reasoning: ['output_reasoning_mtok', 1],
  per_image: ['images_kcount', 1000],
  per_second: ['input_audio_hours', 3600],
  per_web_search: ['web_searches_kcount', 1000],
};
const EXAMPLE = '{"input": 3, "output": 15}';

const show = (value: unknown): string =>
  typeof value === 'number' ? String(value) : String(JSON.stringify(value)).slice(0, 40);

function toRates(model: string, prices: unknown): Rates {
  if (!isObject(prices) || Object.keys(prices).length === 0) {
    throw new Error(
      `"${model}" is ${show(prices)}. Give rates such as ${EXAMPLE}, or the name of a model to price it as`,
    );
  }
  const rates: Record<string, number> = {};
  for (const [key, value] of Object.entries(prices)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(KEYS, key)) {
      const fix = key === 'cache_write' ? 'Call it "cache_creation"' : `Use one of ${Object.keys(KEYS).join(', ')}`;
      throw new Error(`"${model}" has the unknown key "${key}". ${fix}`);
    }
    if (typeof value !== 'number' || !Number.isFinite(value) || value < 0) {
      throw new Error(
        `"${model}" has "${key}": ${show(value)}. Give a number of 0 or more without quotes, in USD, such as 0.25`,
      );
    }
    const [name, per] = KEYS[key as keyof ModelPrices];
    rates[name] = value * per;
  }
  return rates;
}

/** Throws an error that names the key at fault and the fix. */
export function checkPrices(table: unknown): OwnPrices {
  if (!isObject(table)) throw new Error(`it is not an object of models. Write it as {"my-model": ${EXAMPLE}}`);
  // `$schema` and `$comment` are no models.
  const entries = Object.entries(table).filter(([model]) => !model.startsWith('$'));
  return new Map(
    entries.map(([model, prices]) => [
      model.trim().toLowerCase(),
      typeof prices === 'string' && prices.trim() !== '' ? prices.trim() : toRates(model, prices),
    ]),
  );
}

/** Rates as a user would write them, for a prompt of the given length. */
export function toModelPrices(rates: Rates, promptTokens = 0): ModelPrices {
  return Object.fromEntries(
    Object.entries(KEYS).flatMap(([key, [name, per]]) => {
      const rate = resolveRate(rates[name], promptTokens);
      return rate === undefined ? [] : [[key, rate / per]];
    }),
  );
}
