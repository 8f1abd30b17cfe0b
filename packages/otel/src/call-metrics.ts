import type { Attributes, Counter, Histogram, Meter } from '@opentelemetry/api';
import { type CallRecord, defined, isGeneration, totalOutput } from '@tokenwire/core';
import type { Excess } from './call-span.ts';
import { ConventionMetrics } from './convention-metrics.ts';
import { type CardinalityOptions, MetricAttributes, type Subject } from './metric-attributes.ts';
import { ATTRIBUTES, type Conventions, METRICS } from './names.ts';
import { RateLimitGauge } from './rate-limit-gauge.ts';

const BUCKETS = {
  utilization: [0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99, 1],
  estimateRatio: [0.25, 0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 1.02, 1.05, 1.1, 1.2, 1.5, 2],
};

type CounterName = Exclude<keyof typeof METRICS, keyof typeof BUCKETS | 'rateLimit'>;

/** The instruments of one meter. */
export class CallMetrics {
  readonly #meter: Meter;
  readonly #counters = new Map<CounterName, Counter>();
  readonly #histograms = new Map<keyof typeof BUCKETS, Histogram>();
  readonly #conventionMetrics: ConventionMetrics;
  readonly #rateLimits: RateLimitGauge;
  readonly #attributes = new MetricAttributes();

  constructor(meter: Meter, conventions: Conventions) {
    this.#meter = meter;
    this.#rateLimits = new RateLimitGauge(meter);
    this.#conventionMetrics = new ConventionMetrics(meter, conventions);
  }

  record(record: CallRecord, excesses: readonly Excess[], options: CardinalityOptions): void {
    const { tokens, cost, verdict, server, estimate, inputDrift } = record;
    const base = this.#attributes.of(record, options);
    const errorType = record.error && this.#attributes.admit(ATTRIBUTES.errorType, record.error.type);
    const outcome = defined({
      [ATTRIBUTES.finishReason]: record.response.finishReasons[0],
      [ATTRIBUTES.verdict]: verdict,
      [ATTRIBUTES.errorType]: errorType,
      [ATTRIBUTES.costSource]: cost?.source,
      [ATTRIBUTES.usageSource]: record.usageSource,
    });
    this.#add('calls', 1, base, outcome);
    this.#addEach('tokens', tokens, base, ATTRIBUTES.tokenKind);
    this.#addEach('cost', cost?.byKind, base, ATTRIBUTES.costKind);
    this.#addEach('estimatedTokens', estimate?.tokens, base, ATTRIBUTES.tokenKind);
    if (estimate?.usd !== undefined) this.#add('estimatedCost', estimate.usd, base);
    if (inputDrift !== undefined) this.#observe('estimateRatio', 1 + inputDrift, base);
    if (cost?.cacheSavings) this.#add('cacheSavings', cost.cacheSavings, base);
    if (record.deprecated) this.#add('deprecatedCalls', 1, base);
    if (isGeneration(record.operation)) this.#recordThinking(record, base);
    for (const excess of excesses) this.#countBudget('budgetsExceeded', excess, base);
    this.#rateLimits.update(base, record.response.rateLimitRemaining);

    const address = server && {
      'server.address': this.#attributes.admit('server.address', server.address),
      'server.port': server.port,
    };
    this.#conventionMetrics.record(record, { ...base, ...address }, errorType);
  }

  countRefusal(call: Subject, excess: Excess, options: CardinalityOptions): void {
    this.#countBudget('refusedCalls', excess, this.#attributes.of(call, options));
  }

  countFault(): void {
    this.#add('faults', 1, {});
  }

  #recordThinking({ verdict, cost, tokens, request }: CallRecord, base: Attributes): void {
    // Zeros too: a counter that is born at 1 is invisible to `increase()`.
    const isExhausted = verdict === 'thinking_exhausted';
    this.#add('exhaustions', isExhausted ? 1 : 0, base);
    if (cost?.usd !== undefined) this.#add('wastedCost', isExhausted ? cost.usd : 0, base);
    const output = totalOutput(tokens);
    if (verdict && request.maxTokens && output !== undefined)
      this.#observe('utilization', output / (request.maxTokens * (request.choiceCount ?? 1)), base);
  }

  #countBudget(metric: CounterName, { budget }: Excess, base: Attributes): void {
    this.#add(metric, 1, base, { [ATTRIBUTES.budget]: this.#attributes.admit(ATTRIBUTES.budget, budget) });
  }

  #addEach(
    metric: CounterName,
    amounts: Readonly<Record<string, number>> | undefined,
    base: Attributes,
    attribute: string,
  ): void {
    for (const kind in amounts) this.#add(metric, amounts[kind] ?? 0, base, { [attribute]: kind });
  }

  #add(metric: CounterName, value: number, base: Attributes, own?: Attributes): void {
    const { name, ...options } = METRICS[metric];
    const counter = this.#counters.get(metric) ?? this.#meter.createCounter(name, options);
    this.#counters.set(metric, counter);
    counter.add(value, { ...base, ...own });
  }

  #observe(metric: keyof typeof BUCKETS, value: number, attributes: Attributes): void {
    let histogram = this.#histograms.get(metric);
    if (!histogram) {
      const { name, ...options } = METRICS[metric];
      histogram = this.#meter.createHistogram(name, {
        ...options,
        advice: { explicitBucketBoundaries: BUCKETS[metric] },
      });
      this.#histograms.set(metric, histogram);
    }
    histogram.record(value, attributes);
  }
}
