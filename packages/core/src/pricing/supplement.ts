import type { Rates } from './rates.ts';

const perImage = (usd: number): Rates => ({ images_kcount: usd * 1000 });

/** List prices that the catalog lacks. A pattern is tested against "model quality size", and the first match wins. */
const SUPPLEMENT: readonly [RegExp, Rates][] = [
  [/^dall-e-3 hd .*1792/, perImage(0.12)],
  [/^dall-e-3 (hd|.*1792)/, perImage(0.08)],
  [/^dall-e-3 /, perImage(0.04)],
  [/^dall-e-2 .*256x/, perImage(0.016)],
  [/^dall-e-2 .*512x/, perImage(0.018)],
  [/^dall-e-2 /, perImage(0.02)],
  [/^imagen-[34]\.0-fast-generate/, perImage(0.02)],
  [/^imagen-4\.0-ultra-generate/, perImage(0.06)],
  [/^imagen-[34]\.0-generate/, perImage(0.04)],
  [/^tts-1-hd/, { input_mchars: 30 }],
  [/^tts-1/, { input_mchars: 15 }],
  [/^rerank-((english-|multilingual-)?v3|v4\.0-fast)/, { rerank_searches_kcount: 2 }],
  [/^rerank-v4\.0-pro/, { rerank_searches_kcount: 2.5 }],
  [/^embed-(english|multilingual)-v3/, { input_mtok: 0.1 }],
];

export const supplementFor = (model: string, variant = ''): Rates | undefined =>
  SUPPLEMENT.find(([pattern]) => pattern.test(`${model} ${variant}`))?.[1];
