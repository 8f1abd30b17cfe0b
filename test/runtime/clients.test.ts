import { createAnthropic } from '@ai-sdk/anthropic';
import { createGoogleGenerativeAI } from '@ai-sdk/google';
import { createOpenAI } from '@ai-sdk/openai';
import Anthropic from '@anthropic-ai/sdk';
import { GoogleGenAI } from '@google/genai';
import { generateText, streamText } from 'ai';
import OpenAI from 'openai';
import * as undici from 'undici';
import { expect, test } from 'vitest';
import { fakeProvider } from '../support/servers.ts';
import { instrument } from '../support/telemetry.ts';
import { askChat, post } from '../support/wire.ts';

const apiKey = 'dummy';
const prompt = 'think=30 answer=12 .';
const messages = [{ role: 'user', content: prompt }];
const gpt = { model: 'gpt-5', messages };
const claude = { model: 'claude-haiku-4-5', max_tokens: 500, messages };
const flash = { model: 'gemini-2.5-flash', contents: prompt };
const openai = (url, more = {}) => new OpenAI({ apiKey, baseURL: `${url}/v1`, ...more });
const anthropic = (baseURL) => new Anthropic({ apiKey, baseURL });
const google = (baseUrl, vertexai = false) => new GoogleGenAI({ apiKey, vertexai, httpOptions: { baseUrl } });
const all = async (stream) => Array.fromAsync(await stream);

const calls = {
  'openai chat': (url) => openai(url).chat.completions.create(gpt),
  'openai chat stream': (url) =>
    all(openai(url).chat.completions.create({ ...gpt, stream: true, stream_options: { include_usage: true } })),
  'openai responses': (url) => openai(url).responses.create({ model: 'gpt-5', input: prompt }),
  'openai responses stream': (url) =>
    all(openai(url).responses.create({ model: 'gpt-5', input: prompt, stream: true })),
  'openai on npm undici': (url) => openai(url, { fetch: undici.fetch }).chat.completions.create(gpt),
  anthropic: (url) => anthropic(url).messages.create(claude),
  'anthropic stream': (url) => anthropic(url).messages.stream(claude).finalMessage(),
  google: (url) => google(url).models.generateContent(flash),
  'google stream': (url) => all(google(url).models.generateContentStream(flash)),
  'google on Vertex': (url) => google(url, true).models.generateContent(flash),
  'ai with OpenAI': (url) => generateText({ model: createOpenAI({ apiKey, baseURL: `${url}/v1` })('gpt-5'), prompt }),
  'ai stream with Anthropic': (url) =>
    streamText({ model: createAnthropic({ apiKey, baseURL: `${url}/v1` })(claude.model), prompt }).text,
  'ai with Google': (url) =>
    generateText({ model: createGoogleGenerativeAI({ apiKey, baseURL: `${url}/v1` })(flash.model), prompt }),
  'undici.request': async (url) =>
    (await undici.request(`${url}/v1/chat/completions`, post(askChat(prompt)))).body.json(),
};

test.each(Object.entries(calls))('%s gives one record with the right counts', async (name, call) => {
  const { records, spans } = instrument();
  expect(JSON.stringify(await call((await fakeProvider()).url))).toContain('fake');
  expect(spans()).toHaveLength(1);
  expect(records).toMatchObject([
    { tokens: { input: 5, output: 12, reasoning: 30 }, verdict: 'ok', cost: { source: 'calculated' } },
  ]);
  expect(records[0].timeToFirstChunkMs !== undefined).toBe(name.includes('stream'));
});

test('embeddings have input and no verdict', async () => {
  const { records, spans } = instrument();
  await openai((await fakeProvider()).url).embeddings.create({
    model: 'text-embedding-3-small',
    input: 'x'.repeat(4000),
    dimensions: 8,
  });
  expect(spans()[0].name).toBe('embeddings text-embedding-3-small');
  expect([records[0].tokens, records[0].verdict, records[0].cost.usd]).toEqual([{ input: 1000 }, undefined, 0.00002]);
});
