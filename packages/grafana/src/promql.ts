// `increase()` is not used. It never sees a series' first value, which is all that a short job has, and it
// extrapolates, so its totals are not the bill. These queries subtract real samples.
import { ATTRIBUTES, METRICS } from '@tokenwire/otel/names';

const underscored = (name: string): string => name.replaceAll('.', '_');

export const LABELS = Object.fromEntries(
  Object.entries(ATTRIBUTES).map(([key, name]) => [key, underscored(name)]),
) as Record<keyof typeof ATTRIBUTES, string>;

const selector = (name: string, matchers: readonly string[]): string =>
  matchers.length > 0 ? `${name}{${matchers.join(', ')}}` : name;

export const counter = (metric: keyof typeof METRICS, ...matchers: string[]): string =>
  selector(`${underscored(METRICS[metric].name)}_total`, matchers);

export const buckets = (name: string, ...matchers: string[]): string =>
  selector(`${underscored(name)}_bucket`, matchers);

const last = (series: string, window: string, offset?: string): string =>
  `last_over_time(${series}[${window}]${offset ? ` offset ${offset}` : ''})`;

/** A series that comes back after a longer silence is taken as new, and its whole value is counted again. */
const MEMORY = '1d';

/** How much each series grew in a short window. One that was born or reset in it grew by its whole value. */
export const growth = (series: string, window: string): string =>
  `(${last(series, window)} - ${last(series, MEMORY, window)} >= 0 or ${last(series, window)})`;

/** Like `growth`, for the day before the last hour. */
export const growthOfDayBefore = (series: string): string =>
  `(${last(series, '1d', '1h')} - ${last(series, MEMORY, '25h')} >= 0 or ${last(series, '1d', '1h')})`;

/** How much each series grew in a long window. What it had before each reset is added back, looking once a `step`. */
export function total(series: string, window: string, step: string): string {
  const now = last(series, window);
  const lost = `sum_over_time((${last(series, MEMORY, step)} > ${last(series, step)})[${window}:${step}])`;
  return `clamp_min(${now} - (${last(series, MEMORY, window)} or 0 * ${now}) + (${lost} or 0 * ${now}), 0)`;
}

export const sum = (expression: string, ...by: string[]): string =>
  by.length > 0 ? `sum by (${by.join(', ')}) (${expression})` : `sum(${expression})`;

/** 0 where the part has no series, and nothing where the whole is 0. */
export const share = (part: string, whole: string): string => `(${part} or 0 * ${whole}) / (${whole} > 0)`;
