// For the other workspace packages. What users get is in public.ts.

export { BackgroundJobs } from './background-jobs.ts';
export { buildRecord, isGeneration, isModelCall } from './build-record.ts';
export type { Retention } from './call-reader.ts';
export { CallReader, type Outcome, type Reading } from './call-reader.ts';
export { type Content, captureContent, type Redact } from './content/capture.ts';
export type { Format, HeaderSource, ReadContext, Reader, Reply } from './format.ts';
export { asName, asObject, defined, isObject, type JsonObject, parseJson } from './json.ts';
export type { PriceLibrary } from './pricing/catalog.ts';
export { type Catalog, checkCatalog } from './pricing/catalog.ts';
export { checkPrices, type ModelPrices, type OwnPrices, type PriceTable } from './pricing/own-prices.ts';
export type { ModelFacts } from './pricing/price-book.ts';
export { PriceBook } from './pricing/price-book.ts';
export type * from './record.ts';
export { type Route, Router } from './router.ts';
export * from './text.ts';
export { addCall, emptyTotals, type Totals } from './totals.ts';
export { TOKEN_KINDS, type TokenKind, type Tokens, totalInput, totalOutput, type Usage } from './usage.ts';
export { DEFAULT_THINKING_SHARE } from './verdict.ts';
