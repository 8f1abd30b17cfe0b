import type { Reading } from './call-reader.ts';
import { defined } from './json.ts';
import type { PriceBook } from './pricing/price-book.ts';
import { priceCall } from './pricing/price-call.ts';
import type { CallRecord, FinishReason, UsageSource, Work } from './record.ts';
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
  const wasCutShort = outcome.kind !== 'complete' || status >= 400 || reply.failure || limitExceeded;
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

function usageSourceOf({ status, outcome, reply, limitExceeded }: Reading, hasUsage: boolean): UsageSource {
  if (!hasUsage) {
    const wasRefused = status === undefined ? outcome.kind === 'failed' : status >= 400;
    return wasRefused ? 'not_billed' : 'missing';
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

/** Prices and judges a reading. */
export function buildRecord(reading: Reading, options: RecordOptions): CallRecord {
  const { route, request, reply, isStream } = reading;
  const { operation } = route.format;
  const error = errorOf(reading);
  const finishReasons = finishReasonsOf(reading, error !== undefined);
  const usage = clampUsage(reply.counts);
  const work: Work[] = isEmpty(usage) ? [...reply.extras] : [{ usage }, ...reply.extras];
  const usageSource = usageSourceOf(reading, work.length > 0);
  const share = options.thinkingShare ?? DEFAULT_THINKING_SHARE;
  const judgement = isGeneration(operation) && !error ? judgementOf(reading, usage, finishReasons, share) : undefined;

  const cost = priceCall(options.prices, {
    provider: route.provider,
    vendor: route.format.vendor,
    servedModel: reply.model,
    requestedModel: request.model,
    serviceTier: reply.serviceTier ?? request.serviceTier,
    at: options.startedAt,
    work,
    reportedUsd: reply.costUsd,
    isApproximate: reply.isCostApproximate || usageSource === 'partial',
  });

  return defined({
    time: new Date(options.startedAt).toISOString(),
    durationMs: options.durationMs,
    timeToFirstChunkMs: isStream ? options.timeToFirstChunkMs : undefined,
    provider: route.provider,
    format: route.format.name,
    operation,
    model: reply.model ?? request.model,
    server: route.server,
    request: isStream && !request.stream ? { ...request, stream: true } : request,
    response: defined({
      status: reading.status,
      id: reply.id,
      model: reply.model,
      serviceTier: reply.serviceTier,
      finishReasons,
      rawFinishReasons: reply.finishes.flatMap((finish) => finish?.word ?? []),
      toolCalls: reply.output.toolCalls.map((call) => call.name),
    }),
    tokens: work.map((item) => toTokens(item.usage)).reduce(addTokens, {}),
    usageSource,
    work,
    cost,
    verdict: judgement?.verdict,
    verdictInferred: judgement?.inferred || undefined,
    error,
    limitExceeded: reading.limitExceeded,
  });
}
