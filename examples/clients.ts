import Anthropic from '@anthropic-ai/sdk';
import { GoogleGenAI } from '@google/genai';
import { startFakeProvider } from '@tokenwire/fake-provider';
import OpenAI from 'openai';

/** The real SDKs, pointed at a fake provider on this machine. */
export const provider = await startFakeProvider();
const apiKey = 'fake-key';

export const openai = new OpenAI({ apiKey, baseURL: `${provider.url}/v1` });
export const anthropic = new Anthropic({ apiKey, baseURL: provider.url });
export const google = new GoogleGenAI({ apiKey, vertexai: false, httpOptions: { baseUrl: provider.url } });

console.log(`The provider is a fake one at ${provider.url}. No key is used and nothing is billed.\n`);
