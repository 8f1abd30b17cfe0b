import type { Attributes, Meter } from '@opentelemetry/api';
import { METRICS } from './names.ts';

const OTHER_INSTRUMENTS = ['utilization', 'estimateRatio', 'rateLimit'] as const;

export type CounterName = Exclude<keyof typeof METRICS, (typeof OTHER_INSTRUMENTS)[number]>;

/** One series of a counter. Adding to it is all that a call has to do. */
export interface Sum {
  value: number;
}

/** Sums in the process that the SDK reads when it exports. Its own counters hash the attributes at every addition. */
export class Counters {
  readonly #series = new Map<string, (Sum & { attributes: Attributes })[]>();

  /** All are registered at once: one that `beforeReading` brought into being would miss that reading. */
  constructor(meter: Meter, beforeReading: () => void) {
    for (const [metric, { name, ...options }] of Object.entries(METRICS)) {
      if (OTHER_INSTRUMENTS.some((other) => other === metric)) continue;
      this.#series.set(metric, []);
      meter.createObservableCounter(name, options).addCallback((result) => {
        beforeReading();
        for (const { value, attributes } of this.#series.get(metric) ?? []) result.observe(value, attributes);
      });
    }
  }

  /** Each set of attributes must be created only once. */
  create(metric: CounterName, attributes: Attributes): Sum {
    const sum = { value: 0, attributes };
    this.#series.get(metric)?.push(sum);
    return sum;
  }
}
