import { crc32 } from 'node:zlib';

export const OPENAI = 'https://api.openai.com/v1';
export const CHAT = `${OPENAI}/chat/completions`;
export const ANTHROPIC = 'https://api.anthropic.com/v1/messages';
export const geminiUrl = (model, method = 'generateContent') =>
  `https://generativelanguage.googleapis.com/v1beta/models/${model}:${method}`;

export const sse = (...events) =>
  events.map((event) => `data: ${typeof event === 'string' ? event : JSON.stringify(event)}\n\n`).join('');

export const chatBody = (usage, { model = 'gpt-4o', message = { content: 'Hi' }, finish = 'stop', ...more } = {}) => ({
  id: 'chat-1',
  model,
  choices: [{ index: 0, message, finish_reason: finish }],
  usage,
  ...more,
});

export const chatChunk = (delta, finish = null) => ({
  id: 'chat-1',
  model: 'gpt-4o',
  choices: [{ index: 0, delta, finish_reason: finish }],
});

export const counts = (prompt_tokens, completion_tokens, reasoning_tokens = undefined) => ({
  prompt_tokens,
  completion_tokens,
  completion_tokens_details: { reasoning_tokens },
});

export const claudeBody = (model, usage, more = {}) => ({
  type: 'message',
  id: 'msg-1',
  model,
  content: [{ type: 'text', text: 'Hi' }],
  stop_reason: 'end_turn',
  usage,
  ...more,
});

export const geminiBody = (usageMetadata, candidate = {}) => ({
  candidates: [{ content: { parts: [{ text: 'Hi' }] }, finishReason: 'STOP', ...candidate }],
  usageMetadata,
});

export const post = (body, more = {}) => ({ method: 'POST', body: JSON.stringify(body), ...more });
export const askChat = (content = 'hello', more = {}) => ({
  model: 'gpt-5',
  messages: [{ role: 'user', content }],
  ...more,
});

export const bedrockUrl = (model, action) =>
  `https://bedrock-runtime.us-east-1.amazonaws.com/model/${encodeURIComponent(model)}/${action}`;

/** An AWS event stream. Each event is `[name, payload]`. */
export function awsStream(...events) {
  const uint = (value, size) => Buffer.from(value.toString(16).padStart(size * 2, '0'), 'hex');
  const header = (name, value) => [
    uint(name.length, 1),
    Buffer.from(name),
    uint(7, 1),
    uint(value.length, 2),
    Buffer.from(value),
  ];
  const sealed = (...parts) => Buffer.concat([...parts, uint(crc32(Buffer.concat(parts)), 4)]);
  return Buffer.concat(
    events.map(([name, payload]) => {
      const type = name.endsWith('Exception') ? 'exception' : 'event';
      const headers = Buffer.concat([...header(':message-type', type), ...header(`:${type}-type`, name)]);
      const body = Buffer.from(JSON.stringify(payload));
      return sealed(sealed(uint(headers.length + body.length + 16, 4), uint(headers.length, 4)), headers, body);
    }),
  );
}

export const invokeStream = (...events) =>
  awsStream(...events.map((event) => ['chunk', { bytes: Buffer.from(JSON.stringify(event)).toString('base64') }]));
