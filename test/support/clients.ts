import Anthropic from '@anthropic-ai/sdk';
import { GoogleGenAI } from '@google/genai';
import OpenAI from 'openai';
import { fakeProvider } from './servers.ts';
import { instrument } from './telemetry.ts';

export const user = (content) => [{ role: 'user', content }];

/** The real SDKs and the fake provider, instrumented. The fake's host is mapped to `provider`, if one is given. */
export async function withClients(options = {}, provider = undefined) {
  const { url, requests } = await fakeProvider();
  const telemetry = instrument({ ...options, ...(provider && { hosts: { '127.0.0.1': provider } }) });
  const openai = new OpenAI({ apiKey: 'dummy', baseURL: `${url}/v1`, maxRetries: 0 });
  return {
    ...telemetry,
    url,
    requests,
    openai,
    anthropic: new Anthropic({ apiKey: 'dummy', baseURL: url, maxRetries: 0 }),
    google: new GoogleGenAI({ apiKey: 'dummy', vertexai: false, httpOptions: { baseUrl: url } }),
    chat: (content = '', more = {}, init = {}) =>
      openai.chat.completions.create({ model: 'gpt-5', messages: user(content), ...more }, init),
  };
}
