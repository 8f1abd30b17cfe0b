import { checkCatalog, checkPrices, PriceBook, type PriceLibrary } from '@tokenwire/core';
import { readJsonFile } from '@tokenwire/files';
import { Failure } from './command.ts';

const loadLibrary = (): PriceLibrary => require('@pydantic/genai-prices');

function readWith<T>(path: string | undefined, check: (data: unknown) => T): T | undefined {
  try {
    return path ? check(readJsonFile(path)) : undefined;
  } catch (error) {
    throw new Failure(`Cannot use the prices in ${path}: ${(error as Error).message}.`);
  }
}

/** The prices that live capture would use, with `--pricing` in place of `TOKENWIRE_PRICES`. */
export function loadPrices(pricing = process.env.TOKENWIRE_PRICES): PriceBook {
  const prices = readWith(pricing, checkPrices);
  const catalog = readWith(process.env.TOKENWIRE_CATALOG, (data) => checkCatalog(data, loadLibrary()));
  return new PriceBook(loadLibrary, { prices, catalog });
}
