import { expect, test } from 'vitest';
import { instrument, mockCall } from '../support/telemetry.ts';
import {
  ANTHROPIC,
  askChat,
  bedrockUrl,
  CHAT,
  chatBody,
  chatChunk,
  counts,
  geminiUrl,
  OPENAI,
  sse,
} from '../support/wire.ts';

const IMAGE = 'QUJD'.repeat(200);
const text = (content) => ({ type: 'text', content });

async function attributesOf(options, url, request, response = chatBody(counts(1, 1))) {
  const { spans, records } = instrument(options);
  await mockCall(url, request, response);
  expect(JSON.stringify(records)).not.toMatch(/secret|Be brief/);
  return spans()[0].attributes;
}

test('there is none by default', async () => {
  const attributes = await attributesOf(
    {},
    CHAT,
    askChat('secret'),
    chatBody(counts(1, 1), { message: { content: 'secret' } }),
  );
  expect(JSON.stringify(attributes)).not.toContain('secret');
});

test.each([
  [
    CHAT,
    {
      messages: [
        {
          role: 'user',
          content: [
            { type: 'text', text: 'Hi' },
            { type: 'image_url', image_url: { url: `data:image/png;base64,${IMAGE}` } },
          ],
        },
        { role: 'assistant', content: null, tool_calls: [{ id: 'c', function: { name: 'f', arguments: '{"a":1}' } }] },
        { role: 'tool', tool_call_id: 'c', content: '{"b":2}' },
      ],
    },
  ],
  [
    `${OPENAI}/responses`,
    {
      instructions: 'Be brief',
      input: [
        {
          role: 'user',
          content: [
            { type: 'input_text', text: 'Hi' },
            { type: 'input_image', image_url: IMAGE },
          ],
        },
        { type: 'function_call', call_id: 'c', name: 'f', arguments: '{"a":1}' },
        { type: 'function_call_output', call_id: 'c', output: '{"b":2}' },
      ],
    },
  ],
  [
    ANTHROPIC,
    {
      system: [{ type: 'text', text: 'Be brief' }],
      messages: [
        { role: 'user', content: 'Hi' },
        { role: 'assistant', content: [{ type: 'tool_use', id: 'c', name: 'f', input: { a: 1 } }] },
        {
          role: 'user',
          content: [
            {
              type: 'tool_result',
              tool_use_id: 'c',
              content: [
                { type: 'text', text: '{"b":2}' },
                { type: 'image', source: { data: IMAGE } },
              ],
            },
          ],
        },
      ],
    },
  ],
  [
    geminiUrl('gemini-2.5-flash'),
    {
      systemInstruction: { parts: [{ text: 'Be brief' }] },
      contents: [
        { role: 'user', parts: [{ text: 'Hi' }, { inlineData: { data: IMAGE } }] },
        { role: 'model', parts: [{ functionCall: { id: 'c', name: 'f', args: { a: 1 } } }] },
        { role: 'user', parts: [{ functionResponse: { id: 'c', response: { b: 2, picture: IMAGE } } }] },
      ],
    },
  ],
  [
    bedrockUrl('m', 'converse'),
    {
      system: [{ text: 'Be brief' }],
      messages: [
        { role: 'user', content: [{ text: 'Hi' }, { image: { source: { bytes: IMAGE } } }] },
        { role: 'assistant', content: [{ toolUse: { toolUseId: 'c', name: 'f', input: { a: 1 } } }] },
        { role: 'user', content: [{ toolResult: { toolUseId: 'c', content: [{ json: { b: 2 } }] } }] },
      ],
    },
  ],
])("a conversation for %s takes the conventions' shape, without binary parts", async (url, request) => {
  const attributes = await attributesOf({ captureContent: true }, url, request);
  expect(JSON.parse(attributes['gen_ai.input.messages'])).toEqual([
    { role: 'user', parts: [text('Hi')] },
    { role: 'assistant', parts: [{ type: 'tool_call', id: 'c', name: 'f', arguments: '{"a":1}' }] },
    { role: expect.stringMatching(/tool|user/), parts: [{ type: 'tool_call_response', id: 'c', response: '{"b":2}' }] },
  ]);
  if (url !== CHAT) expect(JSON.parse(attributes['gen_ai.system_instructions'])).toEqual([text('Be brief')]);
});

test('a stream is joined, and redacted as a whole', async () => {
  const response = sse(
    ...[{ reasoning: 'Hmm' }, { content: 'The sec' }, { content: 'ret' }].map((delta) => chatChunk(delta)),
    chatChunk({}, 'stop'),
  );
  const redact = (content, { role }) => (role === 'user' ? undefined : content.replace('secret', '***'));
  const attributes = await attributesOf({ captureContent: true, redact }, CHAT, askChat('secret'), response);
  expect(JSON.parse(attributes['gen_ai.input.messages'])).toEqual([{ role: 'user', parts: [] }]);
  expect(JSON.parse(attributes['gen_ai.output.messages'])).toEqual([
    { role: 'assistant', parts: [{ type: 'reasoning', content: 'Hmm' }, text('The ***')], finish_reason: 'stop' },
  ]);
});

test('a hook that throws lets nothing out', async () => {
  const attributes = await attributesOf(
    { captureContent: true, redact: () => JSON.parse('{') },
    CHAT,
    askChat('secret'),
  );
  expect(attributes['gen_ai.usage.input_tokens']).toBe(1);
  expect(JSON.stringify(attributes)).not.toContain('secret');
});

test('the cap keeps valid JSON and the latest message', async () => {
  const messages = [
    { role: 'user', content: '"\n'.repeat(5000) },
    { role: 'user', content: 'The question' },
  ];
  const attributes = await attributesOf({ captureContent: true, maxContentLength: 300 }, CHAT, { messages });
  expect(attributes['gen_ai.input.messages'].length).toBeLessThanOrEqual(300);
  expect(JSON.parse(attributes['gen_ai.input.messages']).at(-1).parts).toEqual([text('The question')]);
  expect(attributes['tokenwire.content.truncated']).toBe(true);
});
