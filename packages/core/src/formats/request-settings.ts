import { asCount, asName, asNumber, asObject, type JsonObject } from '../json.ts';
import type { RequestSettings } from '../record.ts';

const MAX_STOP_SEQUENCES = 16;

export function asStopSequences(value: unknown): string[] | undefined {
  const list: unknown[] = Array.isArray(value) ? value.slice(0, MAX_STOP_SEQUENCES) : [value];
  const sequences = list.flatMap((item) => asName(item) ?? []);
  return sequences.length > 0 ? sequences : undefined;
}

/** A cap or a number of choices. Zero and -1 stand for "no limit" in some APIs. */
export const asPositive = (value: unknown): number | undefined => asCount(value) || undefined;

/** From a response format's `type` or a MIME type. */
export function asOutputType(value: unknown): string | undefined {
  const type = asName(value) ?? asName(asObject(value).type);
  if (type?.includes('json')) return 'json';
  return type?.startsWith('text') ? 'text' : undefined;
}

/** The settings that the snake_case APIs spell alike. */
export function readCommonSettings(body: JsonObject): RequestSettings {
  return {
    model: asName(body.model),
    stream: body.stream === true || undefined,
    temperature: asNumber(body.temperature),
    topP: asNumber(body.top_p),
    topK: asNumber(body.top_k),
    frequencyPenalty: asNumber(body.frequency_penalty),
    presencePenalty: asNumber(body.presence_penalty),
    seed: asNumber(body.seed ?? body.random_seed),
    stopSequences: asStopSequences(body.stop ?? body.stop_sequences),
    serviceTier: asName(body.service_tier),
    background: body.background === true || undefined,
  };
}
