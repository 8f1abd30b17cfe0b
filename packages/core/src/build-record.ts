import { type Assessment, type AssessOptions, assess } from './assess.ts';
import type { Reading } from './call-reader.ts';
import { diagnose } from './diagnosis/diagnose.ts';
import { rateLimitsOf } from './http-facts.ts';
import { toIsoTime } from './iso-time.ts';
import { priceQueryOf } from './pricing/price-call.ts';
import type { CallRecord, ResponseFacts } from './record.ts';

export interface RecordOptions extends AssessOptions {
  readonly durationMs?: number;
  readonly timeToFirstChunkMs?: number;
}

function responseFactsOf(
  { reply, status, responseHeaders }: Reading,
  { finishReasons, billable }: Assessment,
): ResponseFacts {
  return {
    status,
    id: reply.id,
    model: reply.model,
    serviceTier: reply.serviceTier,
    upstream: billable.response.upstream,
    gatewayCacheHit: billable.response.gatewayCacheHit,
    rateLimitRemaining: rateLimitsOf(responseHeaders),
    finishReasons,
    rawFinishReasons: reply.finishes.filter((finish) => finish !== undefined).map((finish) => finish.word),
    toolCalls: reply.output.toolCalls.map((call) => call.name),
  };
}

/** What is unknown is `undefined` here, so that all records have one shape. `published` makes them fit to hand out. */
export function buildRecord(reading: Reading, options: RecordOptions): CallRecord {
  const { route, reply, request, isStream } = reading;
  const assessment = assess(reading, options);
  const query = priceQueryOf(assessment.billable, assessment.terms);
  const record: CallRecord = {
    time: toIsoTime(options.startedAt),
    durationMs: options.durationMs,
    timeToFirstChunkMs: isStream ? options.timeToFirstChunkMs : undefined,
    provider: route.provider,
    format: route.format.name,
    operation: assessment.operation,
    model: reply.model ?? request.model,
    server: route.server,
    deprecated: options.prices.quote(query)?.entry?.isDeprecated || undefined,
    resendCount: reading.resendCount,
    request: isStream && !request.stream ? { ...request, stream: true } : request,
    response: responseFactsOf(reading, assessment),
    tokens: assessment.tokens,
    usageSource: assessment.usageSource,
    work: assessment.work,
    cost: assessment.cost,
    verdict: assessment.judgement?.verdict,
    verdictInferred: assessment.judgement?.inferred || undefined,
    error: assessment.error,
    limitExceeded: reading.limitExceeded,
  };
  const diagnosis = diagnose(record, reply.output.chars, () => options.prices.knownModels(query));
  return diagnosis ? Object.assign(record, { diagnosis }) : record;
}
