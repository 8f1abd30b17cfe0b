import type { Format, Reader, Reply } from '../format.ts';
import { asCount, asName, asObject, asObjects, isObject, type JsonObject } from '../json.ts';
import type { RequestSettings } from '../record.ts';
import { convertOpenAiUsage } from './openai-usage.ts';
import { asOutputType, asPositive, readCommonSettings } from './request-settings.ts';

/** Items that wait for the app. The other `*_call` items are tools that the provider has already run. */
const APP_TOOLS = new Set([
  'function_call',
  'custom_tool_call',
  'computer_call',
  'local_shell_call',
  'shell_call',
  'apply_patch_call',
  'mcp_approval_request',
]);
const UNFINISHED = new Set<unknown>(['queued', 'in_progress']);

function readRequest(body: JsonObject): RequestSettings {
  return {
    ...readCommonSettings(body),
    maxTokens: asPositive(body.max_output_tokens),
    reasoningLevel: asName(asObject(body.reasoning).effort),
    outputType: asOutputType(asObject(body.text).format),
    previousResponseId: asName(body.previous_response_id),
  };
}

function readToolCall(reply: Reply, item: JsonObject, slot?: number): void {
  const type = asName(item.type) ?? '';
  if (!APP_TOOLS.has(type) && !(type.endsWith('_call') && item.execution === 'client')) return;
  reply.toolCall({ name: item.name ?? type.replace(/_call$/, ''), id: item.call_id ?? item.id, slot });
  reply.toolArguments(item.arguments ?? item.input ?? item.action, slot);
}

function readOutput(reply: Reply, items: JsonObject[]): void {
  // A hosted shell has the same item as the app's, followed by its result.
  const answered = new Set(items.filter((item) => asName(item.type)?.endsWith('_output')).map((item) => item.call_id));
  for (const item of items) {
    if (item.type === 'reasoning') {
      for (const part of [...asObjects(item.summary), ...asObjects(item.content)]) reply.thinking(part.text);
    } else if (item.type === 'message' && item.role !== 'user') {
      for (const part of asObjects(item.content)) reply.answer(part.text ?? part.refusal);
    } else if (!item.call_id || !answered.has(item.call_id)) {
      readToolCall(reply, item);
    }
  }
}

function readResponse(reply: Reply, response: JsonObject): void {
  reply.identify({ id: response.id, model: response.model, serviceTier: response.service_tier });
  if (UNFINISHED.has(response.status)) return;

  const items = asObjects(response.output);
  // A stream's last event repeats the output, except on servers that leave it empty.
  if (items.length > 0) reply.resetOutput();
  readOutput(reply, items);
  if (isObject(response.usage)) reply.usage(convertOpenAiUsage(response.usage));
  if (response.error) reply.fail(response.error);

  const word = asObject(response.incomplete_details).reason ?? response.status;
  const hasRefused = items.some((item) => asObjects(item.content).some((part) => part.type === 'refusal'));
  reply.finish(word, 0, hasRefused && word === 'completed' ? 'content_filter' : undefined);
}

function createReader(reply: Reply): Reader {
  return (event) => {
    switch (event.type) {
      case undefined:
        return readResponse(reply, event);
      case 'response.output_text.delta':
      case 'response.refusal.delta':
        return reply.answer(event.delta);
      case 'response.reasoning_text.delta':
      case 'response.reasoning_summary_text.delta':
        return reply.thinking(event.delta);
      case 'response.output_item.added':
        return readToolCall(reply, asObject(event.item), asCount(event.output_index));
      case 'response.function_call_arguments.delta':
      case 'response.custom_tool_call_input.delta':
        return reply.toolArguments(event.delta, asCount(event.output_index));
      default:
        if (isObject(event.response)) readResponse(reply, event.response);
    }
  };
}

export const openAiResponses: Format = {
  name: 'openai.responses',
  operation: 'chat',
  vendor: 'openai',
  path: /\/responses$/,
  bulkFields: ['result', 'partial_image_b64', 'encrypted_content', 'logprobs', 'instructions', 'tools'],
  readRequest,
  createReader,
};
