import type { Attributes, Counter, Histogram, Meter } from '@opentelemetry/api';
import { type CallRecord, totalInput, totalOutput } from '@tokenwire/core';
import { ATTRIBUTES, CONVENTION_METRICS, type Conventions } from './names.ts';
import { conventionUsage } from './span-attributes.ts';

const series = (first: number, factor: number, length: number): number[] =>
  Array.from({ length }, (_, i) => first * factor ** i);

/** The conventions' buckets end at 82 seconds. Ours go on past 20 minutes, as reasoning models do. */
const TIME = { unit: 's', advice: { explicitBucketBoundaries: series(0.01, 2, 18) } };
const TOKENS = { unit: '{token}', advice: { explicitBucketBoundaries: series(1, 4, 14) } };

/** The metrics of the OpenTelemetry GenAI conventions, in the released or the latest names. */
export class ConventionMetrics {
  readonly #meter: Meter;
  readonly #conventions: Conventions;
  readonly #histograms = new Map<string, Histogram>();
  readonly #counters = new Map<string, Counter>();

  constructor(meter: Meter, conventions: Conventions) {
    this.#meter = meter;
    this.#conventions = conventions;
  }

  record(record: CallRecord, attributes: Attributes, errorType: string | undefined): void {
    const names = CONVENTION_METRICS[this.#conventions];
    const isLatest = this.#conventions === 'latest';
    const family = isLatest && record.operation === 'embeddings' ? 'embeddings' : 'inference';
    const duration = family === 'embeddings' ? names.embeddingsDuration : names.duration;
    const seconds = (ms: number | undefined): number | undefined => (ms === undefined ? undefined : ms / 1000);
    const withError = errorType === undefined ? attributes : { ...attributes, [ATTRIBUTES.errorType]: errorType };
    this.#observe(duration, TIME, seconds(record.durationMs), withError);
    this.#observe(names.timeToFirstChunk, TIME, seconds(record.timeToFirstChunkMs), attributes);

    for (const [type, count] of [
      ['input', totalInput(record.tokens)],
      ['output', totalOutput(record.tokens)],
    ] as const) {
      if (isLatest) this.#observe(`gen_ai.client.${family}.operation.${type}_tokens`, TOKENS, count, attributes);
      else this.#observe('gen_ai.client.token.usage', TOKENS, count, { ...attributes, 'gen_ai.token.type': type });
    }
    if (isLatest && family === 'inference')
      this.#countUsage(record, { ...attributes, 'gen_ai.token.modality': 'unknown' });
  }

  #countUsage(record: CallRecord, attributes: Attributes): void {
    for (const [attribute, count] of Object.entries(conventionUsage(record.tokens, 'latest'))) {
      if (!count) continue;
      const name = attribute.replace('gen_ai.', 'gen_ai.client.inference.');
      const counter = this.#counters.get(name) ?? this.#meter.createCounter(name, { unit: TOKENS.unit });
      this.#counters.set(name, counter);
      counter.add(Number(count), attributes);
    }
  }

  #observe(name: string, options: typeof TIME, value: number | undefined, attributes: Attributes): void {
    if (value === undefined) return;
    const histogram = this.#histograms.get(name) ?? this.#meter.createHistogram(name, options);
    this.#histograms.set(name, histogram);
    histogram.record(value, attributes);
  }
}
