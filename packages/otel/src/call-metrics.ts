import type { Attributes, Counter, Histogram, Meter } from '@opentelemetry/api';
import { type CallRecord, defined, isGeneration, totalOutput } from '@tokenwire/core';
import { DistinctValues } from './cardinality.ts';
import { ConventionMetrics } from './convention-metrics.ts';
import { ATTRIBUTES, type Conventions, METRICS } from './names.ts';
import { RateLimitGauge } from './rate-limit-gauge.ts';

const MAX_MODELS = 100;
const MAX_HOSTS = 50;
const MAX_ERROR_TYPES = 50;
const UTILIZATION_BUCKETS = [0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99, 1];

type CounterName = Exclude<keyof typeof METRICS, 'utilization' | 'rateLimit'>;

const withoutAccountId = (model: string): string => model.replace(/^(arn:[^:]*:[^:]*:[^:]*:)\d+:/, '$1*:');

/** The instruments of one meter. */
export class CallMetrics {
  readonly #meter: Meter;
  readonly #counters = new Map<CounterName, Counter>();
  readonly #utilization: Histogram;
  readonly #conventionMetrics: ConventionMetrics;
  readonly #rateLimits: RateLimitGauge;
  readonly #requestModels = new DistinctValues();
  readonly #responseModels = new DistinctValues();
  readonly #providers = new DistinctValues();
  readonly #hosts = new DistinctValues();
  readonly #errorTypes = new DistinctValues();

  constructor(meter: Meter, conventions: Conventions) {
    this.#meter = meter;
    const { name, ...options } = METRICS.utilization;
    this.#utilization = meter.createHistogram(name, {
      ...options,
      advice: { explicitBucketBoundaries: UTILIZATION_BUCKETS },
    });
    this.#rateLimits = new RateLimitGauge(meter);
    this.#conventionMetrics = new ConventionMetrics(meter, conventions);
  }

  record(record: CallRecord): void {
    const { tokens, cost, verdict, server, request } = record;
    const base = this.#baseAttributes(record);
    const errorType = record.error && this.#errorTypes.admit(record.error.type, MAX_ERROR_TYPES);
    const outcome = defined({
      [ATTRIBUTES.finishReason]: record.response.finishReasons[0],
      [ATTRIBUTES.verdict]: verdict,
      [ATTRIBUTES.errorType]: errorType,
      [ATTRIBUTES.costSource]: cost?.source,
      [ATTRIBUTES.usageSource]: record.usageSource,
    });
    this.#add('calls', 1, { ...base, ...outcome });
    for (const [kind, count] of Object.entries(tokens))
      this.#add('tokens', count, { ...base, [ATTRIBUTES.tokenKind]: kind });
    for (const [kind, usd] of Object.entries(cost?.byKind ?? {}))
      this.#add('cost', usd, { ...base, [ATTRIBUTES.costKind]: kind });
    if (cost?.cacheSavings) this.#add('cacheSavings', cost.cacheSavings, base);

    if (record.deprecated) this.#add('deprecatedCalls', 1, base);
    this.#rateLimits.update(base, record.response.rateLimitRemaining);

    if (isGeneration(record.operation)) {
      // Zeros too: a counter that is born at 1 is invisible to `increase()`.
      const isExhausted = verdict === 'thinking_exhausted';
      this.#add('exhaustions', isExhausted ? 1 : 0, base);
      if (cost?.usd !== undefined) this.#add('wastedCost', isExhausted ? cost.usd : 0, base);
      const output = totalOutput(tokens);
      if (verdict && request.maxTokens && output !== undefined) {
        this.#utilization.record(output / (request.maxTokens * (request.choiceCount ?? 1)), base);
      }
    }

    const address = server && {
      'server.address': this.#hosts.admit(server.address, MAX_HOSTS),
      'server.port': server.port,
    };
    this.#conventionMetrics.record(record, { ...base, ...address }, errorType);
  }

  countFault(): void {
    this.#add('faults', 1, {});
  }

  #baseAttributes({ provider, operation, request, response }: CallRecord): Attributes {
    return defined({
      [ATTRIBUTES.provider]: this.#providers.admit(provider, MAX_HOSTS),
      [ATTRIBUTES.operation]: operation,
      [ATTRIBUTES.requestModel]: this.#requestModels.admit(
        withoutAccountId(request.model ?? response.model ?? 'unknown'),
        MAX_MODELS,
      ),
      [ATTRIBUTES.responseModel]:
        response.model && this.#responseModels.admit(withoutAccountId(response.model), MAX_MODELS),
    });
  }

  #add(metric: CounterName, value: number, attributes: Attributes): void {
    const { name, ...options } = METRICS[metric];
    const counter = this.#counters.get(metric) ?? this.#meter.createCounter(name, options);
    this.#counters.set(metric, counter);
    counter.add(value, attributes);
  }
}
