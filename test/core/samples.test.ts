import { Router } from '@tokenwire/core';
import { readCall } from '@tokenwire/core/public';
import { expect, test } from 'vitest';
import { SAMPLES } from '../support/samples.ts';
import { ANTHROPIC, CHAT, geminiUrl, OPENAI } from '../support/wire.ts';

test.each(Object.entries(SAMPLES))('%s', (_, { expected: { tokens, usd, ...fields }, ...exchange }) => {
  const record = readCall({ ...exchange, time: new Date('2026-12-01') });
  if (tokens) expect(record.tokens).toEqual(tokens);
  if (usd !== undefined) expect(record.cost.usd).toBeCloseTo(usd, 10);
  expect({ verdict: undefined, error: undefined, ...record.response, ...record }).toMatchObject(fields);
});

test.each([
  ['POST', `${ANTHROPIC}/count_tokens`],
  ['POST', `${ANTHROPIC}/batches`],
  ['POST', `${CHAT}/chatcmpl-1`],
  ['GET', CHAT],
  ['POST', `${OPENAI}/responses/input_tokens`],
  ['POST', `${OPENAI}/responses/resp_1/cancel`],
  ['GET', `${OPENAI}/responses/resp_1/input_items`],
  ['POST', `${OPENAI}/conversations`],
  ['POST', `${OPENAI}/files?next=/v1/messages`],
  ['POST', geminiUrl('gemini-2.5-flash', 'countTokens')],
  ['POST', geminiUrl('gemini-2.5-flash', 'batchGenerateContent')],
  ['POST', 'https://aiplatform.googleapis.com/v1/publishers/anthropic/models/count-tokens:rawPredict'],
  ['POST', 'https://bedrock-runtime.us-east-1.amazonaws.com/guardrail-checks/invoke'],
  ['POST', 'http://localhost:11434/api/pull'],
])('%s %s is no call to a model', (method, url) => {
  expect(new Router().find(method, url)).toBeUndefined();
});
