import { readCall } from '@tokenwire/core/public';
import { expect, test } from 'vitest';
import { CHAT, chatBody, chatChunk, counts, sse } from '../support/wire.ts';

const judge = (request, response, options = {}) => {
  const { verdict, verdictInferred = false } = readCall({ url: CHAT, request, response }, options);
  return [verdict, verdictInferred];
};

test.each([
  ['length', 1000, 500, 'Hi', 'thinking_exhausted', false],
  ['length', 1000, 499, 'Hi', 'truncated', false],
  ['length', 1000, 0, 'Hi', 'truncated', false],
  ['stop', 1000, 900, 'Hi', 'thinking_exhausted', true],
  ['stop', 900, 800, 'Hi', 'near_limit', false],
  ['stop', 899, 800, 'Hi', 'ok', false],
  ['stop', 950, 100, 'Hi', 'ok', false],
  ['stop', 1500, 1400, 'Hi', 'ok', false],
  ['length', 1000, undefined, '<think>long long long</think>Hi', 'thinking_exhausted', true],
  ['length', 1000, undefined, '<think>a</think>A long answer', 'truncated', true],
  ['length', 1000, undefined, 'Write <think> to open a long block of thinking', 'truncated', true],
  ['length', 16, 0, '', 'thinking_exhausted', true],
  ['length', 15, 0, '', 'truncated', false],
])('%s at %i of 1,000 with reasoning %s and %j is %s', (finish, output, reasoning, content, verdict, inferred) => {
  const response = chatBody(counts(10, output, reasoning), { finish, message: { content } });
  expect(judge({ max_tokens: 1000 }, response)).toEqual([verdict, inferred]);
});

test('think tags are found wherever a stream cuts them', () => {
  const stream = (text) => sse(...[...text].map((content) => chatChunk({ content })), chatChunk({}, 'length'));
  expect(judge({}, stream('\n<think>123456</think>12345'))[0]).toBe('thinking_exhausted');
  expect(judge({}, stream('\n<think>12345</think>123456'))[0]).toBe('truncated');
});

test('the share is a setting', () => {
  const response = chatBody(counts(10, 1000, 300), { finish: 'length' });
  expect(judge({}, response, { thinkingShare: 0.3 })[0]).toBe('thinking_exhausted');
});

test('the cap holds for each choice', () => {
  expect(judge({ max_tokens: 100, n: 2 }, chatBody(counts(10, 100, 90)))[0]).toBe('ok');
});
