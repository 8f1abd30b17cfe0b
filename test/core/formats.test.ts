import { readCall } from '@tokenwire/core/public';
import { describe, expect, test } from 'vitest';
import {
  ANTHROPIC,
  CHAT,
  chatBody,
  chatChunk,
  claudeBody,
  counts,
  geminiBody,
  geminiUrl,
  OPENAI,
  sse,
} from '../support/wire.ts';

describe('OpenAI chat', () => {
  test('splits inclusive counts into disjoint kinds', () => {
    const usage = { ...counts(1000, 300, 200), prompt_tokens_details: { cached_tokens: 600, cache_write_tokens: 100 } };
    expect(readCall({ url: CHAT, response: chatBody(usage) }).tokens).toEqual({
      input: 300,
      cache_read: 600,
      cache_write: 100,
      output: 100,
      reasoning: 200,
    });
  });

  test('clamps parts to their totals, and counts a token in both cache parts as written', () => {
    const usage = { ...counts(100, 10, 50), prompt_tokens_details: { cached_tokens: 90, cache_write_tokens: 80 } };
    expect(readCall({ url: CHAT, response: chatBody(usage) }).tokens).toEqual({
      input: 0,
      cache_read: 20,
      cache_write: 80,
      output: 0,
      reasoning: 10,
    });
  });

  test('counts what the total has on top as reasoning', () => {
    const { tokens } = readCall({ url: CHAT, response: chatBody({ ...counts(30, 10), total_tokens: 100 }) });
    expect(tokens).toEqual({ input: 30, output: 10, reasoning: 60 });
  });

  test('leaves usage and cost absent when a stream has none', () => {
    const record = readCall({ url: CHAT, response: sse(chatChunk({ content: 'Hi' }, 'stop'), '[DONE]') });
    expect([record.tokens, record.cost, record.usageSource]).toEqual([{}, undefined, 'missing']);
  });

  test('marks a cost as approximate when only one of the two counts is there', () => {
    const record = readCall({ url: CHAT, response: chatBody(counts(null, 10)) });
    expect(record).toMatchObject({ usageSource: 'partial', cost: { approximate: true } });
  });

  test('takes zeros beside an answer for missing counts', () => {
    expect(readCall({ url: CHAT, response: chatBody(counts(0, 0)) })).toMatchObject({ usageSource: 'missing' });
  });

  test('finds parallel tool calls in a stream that says "stop"', () => {
    const call = (index, fn) => chatChunk({ tool_calls: [{ index, function: fn }] });
    const response = sse(
      call(0, { name: 'weather' }),
      call(1, { name: 'time' }),
      call(0, { arguments: '{}' }),
      chatChunk({}, 'stop'),
    );
    expect(readCall({ url: CHAT, response }).response).toMatchObject({
      toolCalls: ['weather', 'time'],
      finishReasons: ['tool_call'],
      rawFinishReasons: ['stop'],
    });
  });

  test('gives each choice its own finish reason', () => {
    const choices = [
      { index: 1, message: {}, finish_reason: 'a_new_word' },
      { index: 0, message: { refusal: 'No.' }, finish_reason: 'stop' },
      { index: 2, message: { content: 'Yes.' }, finish_reason: 'stop' },
    ];
    expect(readCall({ url: CHAT, response: { choices } }).response.finishReasons).toEqual([
      'content_filter',
      'other',
      'stop',
    ]);
  });

  test('reads settings from the top level only', () => {
    const request = {
      metadata: { model: 'decoy' },
      model: 'gpt-5',
      max_completion_tokens: 99,
      reasoning_effort: 'low',
      stop: 'END',
      n: 2,
    };
    expect(readCall({ url: CHAT, request, response: {} }).request).toEqual({
      model: 'gpt-5',
      maxTokens: 99,
      capParameter: 'max_completion_tokens',
      reasoningLevel: 'low',
      stopSequences: ['END'],
      choiceCount: 2,
    });
  });
});

describe('OpenAI Responses', () => {
  const finishOf = (response) => readCall({ url: `${OPENAI}/responses`, response }).response;

  test('tells tools that the app must run from those that the provider ran', () => {
    const output = [
      { type: 'web_search_call' },
      { type: 'shell_call', call_id: 'a' },
      { type: 'shell_call_output', call_id: 'a' },
      { type: 'function_call', name: 'lookup', call_id: 'b' },
    ];
    expect(finishOf({ status: 'completed', output })).toMatchObject({
      toolCalls: ['lookup'],
      finishReasons: ['tool_call'],
    });
    expect(finishOf({ status: 'completed', output: output.slice(0, 3) }).finishReasons).toEqual(['stop']);
  });

  test.each([[[]], [[{ type: 'function_call', name: 'lookup' }]]])(
    'counts a streamed tool call once, with the last event holding %j',
    (output) => {
      const added = { type: 'response.output_item.added', item: { type: 'function_call', name: 'lookup' } };
      expect(
        finishOf(sse(added, { type: 'response.completed', response: { status: 'completed', output } })).toolCalls,
      ).toEqual(['lookup']);
    },
  );
});

describe('Anthropic', () => {
  test('keeps earlier counts where a later event has null', () => {
    const start = claudeBody(
      'claude-haiku-4-5',
      { input_tokens: 7, cache_read_input_tokens: 50, output_tokens: 1 },
      { stop_reason: null },
    );
    const delta = {
      type: 'message_delta',
      delta: { stop_reason: 'pause_turn' },
      usage: { cache_read_input_tokens: null, output_tokens: 9 },
    };
    const record = readCall({ url: ANTHROPIC, response: sse({ type: 'message_start', message: start }, delta) });
    expect(record.tokens).toEqual({ input: 7, cache_read: 50, output: 9 });
    expect(record.response.finishReasons).toEqual(['continuation']);
  });

  test('keeps the counts from before an error, and marks them as partial', () => {
    const start = claudeBody('claude-haiku-4-5', { input_tokens: 700, output_tokens: 1 }, { stop_reason: null });
    const error = { type: 'error', error: { type: 'overloaded_error', message: 'secret' } };
    const record = readCall({ url: ANTHROPIC, response: sse({ type: 'message_start', message: start }, error) });
    expect(record).toMatchObject({
      tokens: { input: 700 },
      usageSource: 'partial',
      error: { type: 'overloaded_error' },
      cost: { approximate: true },
    });
    expect(record.verdict).toBeUndefined();
  });

  test('takes the counts of a stream that just stops for partial', () => {
    const message = claudeBody('claude-haiku-4-5', { input_tokens: 7, output_tokens: 1 }, { stop_reason: null });
    expect(readCall({ url: ANTHROPIC, response: sse({ type: 'message_start', message }) }).usageSource).toBe('partial');
  });

  test('follows a fallback to the model that served', () => {
    const start = { type: 'message_start', message: claudeBody('claude-opus-4-5', { input_tokens: 1 }) };
    const fallback = {
      type: 'content_block_start',
      content_block: { type: 'fallback', to: { model: 'claude-haiku-4-5' } },
    };
    expect(readCall({ url: ANTHROPIC, response: sse(start, fallback) }).model).toBe('claude-haiku-4-5');
  });
});

describe('Gemini', () => {
  const url = geminiUrl('gemini-2.5-flash');

  test('adds tool-use prompts to the input and thoughts to the output', () => {
    const usage = {
      promptTokenCount: 100,
      cachedContentTokenCount: 40,
      toolUsePromptTokenCount: 5,
      candidatesTokenCount: 8,
      thoughtsTokenCount: 20,
    };
    expect(readCall({ url, response: geminiBody(usage) }).tokens).toEqual({
      input: 65,
      cache_read: 40,
      output: 8,
      reasoning: 20,
    });
  });

  test('reads a blocked prompt', () => {
    const response = {
      promptFeedback: { blockReason: 'OTHER' },
      usageMetadata: { promptTokenCount: 9, totalTokenCount: 9 },
    };
    expect(readCall({ url, response })).toMatchObject({
      tokens: { input: 9, output: 0 },
      response: { finishReasons: ['content_filter'] },
    });
  });

  test('reads snake_case requests on Vertex', () => {
    const vertex =
      'https://europe-west4-aiplatform.googleapis.com/v1/projects/p/locations/l/publishers/google/models/gemini-2.5-pro:generateContent';
    const request = { generation_config: { max_output_tokens: 50, thinking_config: { thinking_budget: 128 } } };
    expect(readCall({ url: vertex, request, response: {} })).toMatchObject({
      provider: 'gcp.vertex_ai',
      request: { model: 'gemini-2.5-pro', maxTokens: 50, thinkingBudget: 128 },
    });
  });

  test('sees an error written between the events as bare JSON', () => {
    const response = `${sse(geminiBody(undefined, { finishReason: undefined }))}${JSON.stringify({ error: { code: 503, status: 'UNAVAILABLE' } }, null, 2)}`;
    expect(readCall({ url, response }).error).toEqual({ type: 'UNAVAILABLE' });
  });
});

describe('failures', () => {
  test('keep the status and the code, and never the message', () => {
    const record = readCall({
      url: CHAT,
      status: 401,
      response: { error: { message: 'Bad key sk-123', code: 'invalid_api_key' } },
    });
    expect(record).toMatchObject({ error: { type: '401', code: 'invalid_api_key' }, usageSource: 'not_billed' });
    expect(JSON.stringify(record)).not.toContain('sk-123');
  });

  test('drop a code that could be a message', () => {
    expect(readCall({ url: CHAT, response: { error: 'key sk-123 is wrong' } }).error).toEqual({
      type: 'provider_error',
    });
  });

  test('include a body that stops halfway', () => {
    expect(readCall({ url: CHAT, response: '{"id":"1","choices":[{' }).error).toEqual({ type: 'truncated_response' });
  });

  test('name a URL of no known API, without its query', () => {
    expect(() => readCall({ url: 'https://example.com/orders?key=1', response: {} })).toThrow(/example\.com\/orders$/);
  });
});
