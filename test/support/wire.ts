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
