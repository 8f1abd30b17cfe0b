import { type CallRecord, formatCount, formatUsd, totalOutput } from '@tokenwire/core';
import type { Log } from './log.ts';

const EXHAUSTION_REPEAT_MS = 10 * 60_000;

function describeExhaustion({ model, request, tokens, cost }: CallRecord): string {
  const cap = request.maxTokens === undefined ? 'its output limit' : `a cap of ${formatCount(request.maxTokens)}`;
  const split = tokens.reasoning
    ? `${formatCount(tokens.reasoning)} tokens of ${cap} went to thinking and ${formatCount(tokens.output)} to the answer`
    : `most of ${formatCount(totalOutput(tokens))} output tokens went to thinking, under ${cap}`;
  const lost = cost?.usd ? ` The call cost ${formatUsd(cost.usd)}.` : '';
  return `Thinking exhausted the budget of ${request.model ?? model}: ${split}.${lost}`;
}

/** Says what the user would want to know at once, without a dashboard. */
export function warnAbout(record: CallRecord, log: Log): void {
  if (record.verdict === 'thinking_exhausted') {
    log.warn(describeExhaustion(record), `exhausted ${record.request.model ?? record.model}`, EXHAUSTION_REPEAT_MS);
  }
}
