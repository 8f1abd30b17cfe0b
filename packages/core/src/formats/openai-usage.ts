import { asCount, asObject, type JsonObject } from '../json.ts';
import type { Usage } from '../usage.ts';

/** Converts the usage of Chat Completions, Responses or embeddings. They differ only in their names. */
export function convertOpenAiUsage(raw: JsonObject): Usage {
  const inputDetails = asObject(raw.prompt_tokens_details ?? raw.input_tokens_details);
  const outputDetails = asObject(raw.completion_tokens_details ?? raw.output_tokens_details);
  const input = asCount(raw.prompt_tokens ?? raw.input_tokens);
  let output = asCount(raw.completion_tokens ?? raw.output_tokens);
  let reasoning = asCount(outputDetails.reasoning_tokens);

  // Some servers count thinking in the total alone.
  const hidden = input === undefined || output === undefined ? 0 : (asCount(raw.total_tokens) ?? 0) - input - output;
  if (hidden > 0) {
    output = (output ?? 0) + hidden;
    reasoning = Math.max(reasoning ?? 0, hidden);
  }
  return {
    input,
    cacheRead: asCount(inputDetails.cached_tokens),
    cacheWrite: asCount(inputDetails.cache_write_tokens),
    output,
    reasoning,
    inputAudio: asCount(inputDetails.audio_tokens) || undefined,
    inputImage: asCount(inputDetails.image_tokens) || undefined,
    outputAudio: asCount(outputDetails.audio_tokens) || undefined,
    outputImage: asCount(outputDetails.image_tokens) || undefined,
  };
}
