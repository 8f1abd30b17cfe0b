// For the other workspace packages. What users get is in public.ts.

export { assess, isEmpty, isGeneration, isModelCall } from './assess.ts';
export { BackgroundJobs } from './background-jobs.ts';
export { buildRecord } from './build-record.ts';
export * from './call-log-format.ts';
export { CallReader, type Reading, type Retention } from './call-reader.ts';
export { type Content, captureContent, type Redact } from './content/capture.ts';
export { detectRoute } from './detect.ts';
export type { Format, Reply } from './format.ts';
export { JsonScanner } from './framing/json-scanner.ts';
export { toIsoTime } from './iso-time.ts';
export * from './json.ts';
export { KIND_COLOURS } from './kind-colours.ts';
export { LimitExceeded } from './limits.ts';
export { type Catalog, checkCatalog, type PriceLibrary } from './pricing/catalog.ts';
export { checkPrices, type ModelPrices, type OwnPrices, type PriceTable, toModelPrices } from './pricing/own-prices.ts';
export { type ModelFacts, PriceBook } from './pricing/price-book.ts';
export { priceCall, priceQueryOf } from './pricing/price-call.ts';
export { isProviderName } from './providers.ts';
export { type Exchange, eventsIn, readExchange } from './read-call.ts';
export type * from './record.ts';
export { type Route, Router } from './router.ts';
export * from './text.ts';
export * from './totals.ts';
export * from './usage.ts';
export { DEFAULT_THINKING_SHARE } from './verdict.ts';
