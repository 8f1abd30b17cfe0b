import type { Format, Reader, Reply } from '../format.ts';
import { asCount, asName, asObject, asObjects, isObject, type JsonObject } from '../json.ts';
import { isChoiceIndex } from '../output.ts';
import type { RequestSettings } from '../record.ts';
import { convertOpenAiUsage } from './openai-usage.ts';
import { asOutputType, asPositive, readCommonSettings } from './request-settings.ts';

function readRequest(body: JsonObject): RequestSettings {
  return {
    ...readCommonSettings(body),
    maxTokens: asPositive(body.max_completion_tokens ?? body.max_tokens),
    reasoningLevel: asName(body.reasoning_effort),
    choiceCount: asPositive(body.n),
    outputType: asOutputType(body.response_format),
  };
}

function readToolCalls(reply: Reply, message: JsonObject, choice: number): void {
  const calls = isObject(message.function_call) ? [{ function: message.function_call }] : message.tool_calls;
  for (const call of asObjects(calls)) {
    const { name, arguments: text, input } = asObject(call.function ?? call.custom);
    // Parallel calls interleave in a stream, where only the first fragment of each has a name.
    const slot = asCount(call.index);
    if (name) reply.toolCall({ name, id: call.id, choice, slot });
    reply.toolArguments(text ?? input, slot);
  }
}

function createReader(reply: Reply): Reader {
  const refusals = new Set<number>();
  return (event) => {
    reply.identify({ id: event.id, model: event.model, serviceTier: event.service_tier });
    for (const [position, entry] of asObjects(event.choices).entries()) {
      const choice = asCount(entry.index) ?? position;
      const message = asObject(entry.delta ?? entry.message);
      reply.answer(message.content || message.refusal || asObject(message.audio).transcript, choice);
      readToolCalls(reply, message, choice);
      if (message.refusal && isChoiceIndex(choice)) refusals.add(choice);
      const word = entry.finish_reason;
      reply.finish(word, choice, refusals.has(choice) && word === 'stop' ? 'content_filter' : undefined);
    }
    if (isObject(event.usage)) reply.usage(convertOpenAiUsage(event.usage));
  };
}

export const openAiChat: Format = {
  name: 'openai.chat',
  operation: 'chat',
  vendor: 'openai',
  path: /\/chat\/completions$/,
  bulkFields: ['logprobs'],
  readRequest,
  createReader,
};
