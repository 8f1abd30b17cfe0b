import type { Format } from '../format.ts';
import { anthropicMessages } from './anthropic.ts';
import { geminiGenerateContent, geminiStreamGenerateContent } from './gemini.ts';
import { openAiChat } from './openai-chat.ts';
import { openAiEmbeddings } from './openai-embeddings.ts';
import { openAiResponses } from './openai-responses.ts';

/** The first format whose path matches wins. */
export const FORMATS: readonly Format[] = [
  openAiChat,
  openAiResponses,
  openAiEmbeddings,
  anthropicMessages,
  geminiGenerateContent,
  geminiStreamGenerateContent,
];
