import { isStillRunning } from './background-jobs.ts';
import type { Reading } from './call-reader.ts';
import { gatewayCostOf, isGatewayCacheHit, rateLimitsOf, upstreamOf } from './http-facts.ts';
import { defined } from './json.ts';
import type { PriceBook } from './pricing/price-book.ts';
import { priceCall, priceQueryOf } from './pricing/price-call.ts';
import type { CallRecord, FinishReason, ResponseFacts, UsageSource, Work } from './record.ts';
import { addTokens, clampUsage, toTokens, type Usage } from './usage.ts';
import { DEFAULT_THINKING_SHARE, type Judgement, judge } from './verdict.ts';

const GENERATIONS = new Set(['chat', 'generate_content', 'text_completion']);

export const isGeneration = (operation: string): boolean => GENERATIONS.has(operation);

export interface RecordOptions {
  readonly prices: PriceBook;
  /** Milliseconds since 1970. */
  readonly startedAt: number;
  readonly durationMs?: number;
  readonly timeToFirstChunkMs?: number;
  readonly thinkingShare?: number;
}

const isEmpty = (usage: Usage): boolean => Object.keys(usage).length === 0;

/** Whether an exchange was a call to a model, and not another API with a similar path. */
export function isModelCall({ route, request, reply, outcome, status = 0, limitExceeded }: Reading): boolean {
  if (route.isKnownHost || !isEmpty(reply.counts)) return true;
  const hasOutput = reply.finishes.length > 0 || reply.output.chars.answer > 0;
  const wasCutShort =
    outcome.kind !== 'complete' || status >= 400 || reply.failure || reply.isBackground || limitExceeded;
  return (request.model ?? reply.model) !== undefined && Boolean(hasOutput || wasCutShort);
}

function errorOf({ status = 0, outcome, reply, isTruncated }: Reading): CallRecord['error'] {
  if (status >= 400) return defined({ type: String(status), code: reply.failure?.code });
  if (reply.failure) return { type: reply.failure.code ?? 'provider_error' };
  if (outcome.kind === 'failed') return { type: outcome.code };
  return outcome.kind === 'complete' && isTruncated && reply.finishes.length === 0
    ? { type: 'truncated_response' }
    : undefined;
}

function finishReasonsOf({ reply, outcome }: Reading, hasFailed: boolean): FinishReason[] {
  const reasons = reply.finishes.flatMap((finish, choice): FinishReason[] => {
    const callsTool = finish?.reason === 'stop' && reply.output.toolCalls.some((call) => call.choice === choice);
    return finish ? [callsTool ? 'tool_call' : finish.reason] : [];
  });
  if (reasons.length > 0) return reasons;
  if (hasFailed) return ['error'];
  return outcome.kind === 'aborted' ? ['aborted'] : [];
}

function usageSourceOf(reading: Reading, hasUsage: boolean): UsageSource {
  const { status, outcome, reply, limitExceeded } = reading;
  if (!hasUsage) {
    const wasRefused = status === undefined ? outcome.kind === 'failed' : status >= 400;
    return wasRefused || isStillRunning(reading) ? 'not_billed' : 'missing';
  }
  const wasCutShort = outcome.kind !== 'complete' || reply.failure || limitExceeded;
  return wasCutShort && reply.finishes.length === 0 ? 'partial' : 'reported';
}

function judgementOf(
  reading: Reading,
  usage: Usage,
  finishReasons: FinishReason[],
  share: number,
): Judgement | undefined {
  const { request, reply, limitExceeded } = reading;
  if (finishReasons.includes('aborted') || (limitExceeded && finishReasons.length === 0)) return undefined;
  const { chars, toolCalls } = reply.output;
  const evidence = {
    finishReasons,
    cap: request.maxTokens && request.maxTokens * (request.choiceCount ?? 1),
    output: usage.output,
    reasoning: usage.reasoning,
    answerChars: chars.answer,
    thinkingChars: chars.thinking,
    hasToolCall: toolCalls.length > 0,
  };
  return judge(evidence, share);
}

function responseFactsOf(
  { route, reply, status, responseHeaders }: Reading,
  finishReasons: FinishReason[],
): ResponseFacts {
  return defined({
    status,
    id: reply.id,
    model: reply.model,
    serviceTier: reply.serviceTier,
    upstream: reply.upstream ?? route.upstream ?? upstreamOf(responseHeaders),
    gatewayCacheHit: isGatewayCacheHit(responseHeaders) || undefined,
    rateLimitRemaining: rateLimitsOf(responseHeaders),
    finishReasons,
    rawFinishReasons: reply.finishes.flatMap((finish) => finish?.word ?? []),
    toolCalls: reply.output.toolCalls.map((call) => call.name),
  });
}

/** Prices and judges a reading. */
export function buildRecord(reading: Reading, options: RecordOptions): CallRecord {
  const { route, reply, isStream } = reading;
  const { provider, server, format } = route;
  const operation = reply.operation ?? format.operation;
  const error = errorOf(reading);
  const finishReasons = finishReasonsOf(reading, error !== undefined);
  const usage = clampUsage(reply.counts);
  const work: Work[] = isEmpty(usage) ? [...reply.extras] : [{ usage }, ...reply.extras];
  const usageSource = usageSourceOf(reading, work.length > 0);
  const share = options.thinkingShare ?? DEFAULT_THINKING_SHARE;
  const isJudged = isGeneration(operation) && !error && !isStillRunning(reading);
  const judgement = isJudged ? judgementOf(reading, usage, finishReasons, share) : undefined;

  const request = isStream && !reading.request.stream ? { ...reading.request, stream: true } : reading.request;
  const response = responseFactsOf(reading, finishReasons);
  const billable = { provider, server, request, response, work };
  const terms = {
    vendor: format.vendor,
    at: options.startedAt,
    reportedUsd: reply.costUsd ?? gatewayCostOf(reading.responseHeaders),
    isApproximate: reply.isCostApproximate || usageSource === 'partial',
  };

  return defined({
    time: new Date(options.startedAt).toISOString(),
    durationMs: options.durationMs,
    timeToFirstChunkMs: isStream ? options.timeToFirstChunkMs : undefined,
    provider,
    format: format.name,
    operation,
    model: reply.model ?? request.model,
    server,
    deprecated: options.prices.quote(priceQueryOf(billable, terms))?.entry?.isDeprecated || undefined,
    resendCount: reading.resendCount,
    request,
    response,
    tokens: work.map((item) => toTokens(item.usage)).reduce(addTokens, {}),
    usageSource,
    work,
    cost: priceCall(options.prices, billable, terms),
    verdict: judgement?.verdict,
    verdictInferred: judgement?.inferred || undefined,
    error,
    limitExceeded: reading.limitExceeded,
  });
}
