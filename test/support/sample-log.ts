import { counts } from './wire.ts';

const START = Date.parse('2026-11-20');
const DAY = 86_400_000;

/** A made-up raw response, the same for the same index. `perDay` of them fall on each day. */
export function sampleResponse(index, perDay = 400) {
  const wave = (period, low, high) => Math.round(low + ((high - low) * (1 + Math.sin(index / period))) / 2);
  const common = {
    timestamp: new Date(START + (index * DAY) / perDay).toISOString(),
    project: ['support', 'search', 'billing', 'docs'][index % 4],
  };
  const text = 'A made-up answer of an ordinary length for a short reply. '.repeat(3);
  if (index % 3 === 0) {
    const usage = {
      ...counts(wave(400, 3000, 9000), wave(7, 900, 1500), wave(7, 500, 1000)),
      prompt_tokens_details: { cached_tokens: 2048 },
    };
    return {
      ...common,
      id: `chatcmpl-${index}`,
      model: 'gpt-5',
      choices: [{ index: 0, message: { content: text }, finish_reason: 'stop' }],
      usage,
    };
  }
  if (index % 3 === 1) {
    const usage = {
      input_tokens: wave(300, 200, 2500),
      cache_read_input_tokens: 3000,
      cache_creation_input_tokens: wave(5, 0, 900),
      output_tokens: wave(11, 200, 700),
    };
    return {
      ...common,
      id: `msg_${index}`,
      type: 'message',
      model: 'claude-sonnet-4-6',
      content: [{ type: 'text', text }],
      stop_reason: 'end_turn',
      usage,
    };
  }
  const thoughtsTokenCount = wave(13, 300, 963);
  const candidatesTokenCount = Math.min(60, 1000 - thoughtsTokenCount);
  const candidates = [
    { content: { parts: [{ text }] }, finishReason: candidatesTokenCount < 60 ? 'MAX_TOKENS' : 'STOP' },
  ];
  return {
    ...common,
    modelVersion: 'gemini-2.5-flash',
    candidates,
    usageMetadata: { promptTokenCount: 1200, candidatesTokenCount, thoughtsTokenCount },
  };
}
