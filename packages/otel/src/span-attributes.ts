import type { Attributes } from '@opentelemetry/api';
import {
  type CallRecord,
  type Content,
  type Diagnosis,
  defined,
  TOKEN_KINDS,
  type Tokens,
  totalInput,
  totalOutput,
} from '@tokenwire/core';
import { ATTRIBUTES, type Conventions, LABEL_PREFIX } from './names.ts';

const nonEmpty = <T>(list: readonly T[] | undefined): T[] | undefined => (list?.length ? [...list] : undefined);

export const cacheWriteAttribute = (conventions: Conventions): string =>
  conventions === 'latest' ? 'gen_ai.usage.cache_write.input_tokens' : 'gen_ai.usage.cache_creation.input_tokens';

export const conventionUsage = (tokens: Tokens, conventions: Conventions): Attributes =>
  defined({
    'gen_ai.usage.input_tokens': totalInput(tokens),
    'gen_ai.usage.output_tokens': totalOutput(tokens),
    'gen_ai.usage.cache_read.input_tokens': tokens.cache_read,
    [cacheWriteAttribute(conventions)]: tokens.cache_write,
    'gen_ai.usage.reasoning.output_tokens': tokens.reasoning,
  });

/** For a span under another one that already has `gen_ai.usage.*`, which backends would add up. */
export const ownUsage = (tokens: Tokens): Attributes =>
  defined(Object.fromEntries(TOKEN_KINDS.map((kind) => [`tokenwire.tokens.${kind}`, tokens[kind]])));

export function callAttributes(record: CallRecord): Attributes {
  const { request, response, cost, estimate, timeToFirstChunkMs } = record;
  const isOpenAi = record.provider === 'openai';
  return defined({
    [ATTRIBUTES.operation]: record.operation,
    [ATTRIBUTES.provider]: record.provider,
    [ATTRIBUTES.requestModel]: request.model,
    'server.address': record.server?.address,
    'server.port': record.server?.port,
    'gen_ai.request.max_tokens': request.maxTokens,
    'gen_ai.request.temperature': request.temperature,
    'gen_ai.request.top_p': request.topP,
    'gen_ai.request.top_k': request.topK,
    'gen_ai.request.frequency_penalty': request.frequencyPenalty,
    'gen_ai.request.presence_penalty': request.presencePenalty,
    'gen_ai.request.seed': request.seed,
    'gen_ai.request.stop_sequences': nonEmpty(request.stopSequences),
    'gen_ai.request.choice.count': request.choiceCount === 1 ? undefined : request.choiceCount,
    'gen_ai.request.stream': request.stream,
    'gen_ai.request.reasoning.level': request.reasoningLevel,
    'gen_ai.request.previous_response.id': request.previousResponseId,
    'gen_ai.request.encoding_formats': request.encodingFormat ? [request.encodingFormat] : undefined,
    'gen_ai.embeddings.dimension.count': request.dimensions,
    'gen_ai.output.type': request.outputType,
    'gen_ai.response.id': response.id,
    [ATTRIBUTES.responseModel]: response.model,
    'gen_ai.response.finish_reasons': nonEmpty(response.finishReasons),
    'gen_ai.response.time_to_first_chunk': timeToFirstChunkMs === undefined ? undefined : timeToFirstChunkMs / 1000,
    'openai.request.service_tier': isOpenAi ? request.serviceTier : undefined,
    'openai.response.service_tier': isOpenAi ? response.serviceTier : undefined,
    'http.request.resend_count': record.resendCount,
    'http.response.status_code': response.status,
    [ATTRIBUTES.errorType]: record.error?.type,
    'tokenwire.error.code': record.error?.code,
    'tokenwire.model.deprecated': record.deprecated,
    'tokenwire.gateway.upstream': response.upstream,
    'tokenwire.gateway.cache_hit': response.gatewayCacheHit,
    'tokenwire.format': record.format,
    'tokenwire.request.thinking_budget': request.thinkingBudget,
    'tokenwire.service_tier': response.serviceTier,
    'tokenwire.finish_reasons.raw': nonEmpty(response.rawFinishReasons),
    'tokenwire.tool_calls': nonEmpty(response.toolCalls),
    [ATTRIBUTES.usageSource]: record.usageSource,
    'tokenwire.cost.usd': cost?.usd,
    [ATTRIBUTES.costSource]: cost?.source,
    'tokenwire.cost.approximate': cost?.approximate,
    [ATTRIBUTES.verdict]: record.verdict,
    'tokenwire.verdict.inferred': record.verdictInferred,
    'tokenwire.estimated.input_tokens': estimate && totalInput(estimate.tokens),
    'tokenwire.estimated.output_tokens': estimate && totalOutput(estimate.tokens),
    'tokenwire.estimated.cost.usd': estimate?.usd,
    'tokenwire.estimated.input_drift': record.inputDrift,
    'tokenwire.request.changes': nonEmpty(record.changes),
    'tokenwire.rescue.attempt': record.rescueAttempt,
    'tokenwire.limit_exceeded': record.limitExceeded,
  });
}

export const contentAttributes = (content: Content): Attributes =>
  defined({
    'gen_ai.system_instructions': content.system,
    'gen_ai.input.messages': content.input,
    'gen_ai.output.messages': content.output,
    'tokenwire.content.truncated': content.isTruncated || undefined,
  });

export const diagnosisAttributes = ({ message, budget, lostUsd, fixes, mistakes }: Diagnosis): Attributes =>
  defined({
    message,
    cap: budget?.cap,
    thinking_tokens: budget?.thinking,
    answer_tokens: budget?.answer,
    thinking_percent: budget?.thinkingPercent,
    answer_percent: budget?.answerPercent,
    estimated: budget?.estimated,
    lost_usd: lostUsd,
    fixes: nonEmpty(fixes.map(({ parameter, value }) => `${parameter}: ${JSON.stringify(value)}`)),
    mistakes: nonEmpty(mistakes),
  });

export const labelAttributes = (labels: Readonly<Record<string, string>>): Attributes =>
  defined({
    'gen_ai.conversation.id': labels.conversation,
    ...Object.fromEntries(Object.entries(labels).map(([key, value]) => [LABEL_PREFIX + key, value])),
  });
