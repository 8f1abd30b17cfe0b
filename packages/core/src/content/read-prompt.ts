// The formats spell a conversation in similar ways that do not collide, so one converter reads them all.
// It takes only what it knows to be text: images, audio and files have no case here, and are left out.
import { asName, asObject, asObjects, defined, isObject, type JsonObject } from '../json.ts';
import { type Message, type Part, textOf } from './messages.ts';

export interface Prompt {
  readonly system: Part[];
  readonly messages: Message[];
}

const MAX_DEPTH = 4;
const ROLES: Record<string, string> = {
  model: 'assistant',
  model_output: 'assistant',
  reasoning: 'assistant',
  thought: 'assistant',
};
const BINARY_KEYS = new Set(['inlineData', 'inline_data', 'bytes', 'b64_json']);

const listOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];

const isBinary = (key: string, value: unknown): boolean =>
  BINARY_KEYS.has(key) || (typeof value === 'string' && /^(data:[\w/+.-]+;base64,|[\w+/-]{512})/.test(value));

const asText = (value: unknown): string =>
  typeof value === 'string'
    ? value
    : (JSON.stringify(value, (key, member) => (isBinary(key, member) ? undefined : member)) ?? '');

function toolCallIn(part: JsonObject): Part | undefined {
  const isFlat = ['tool_use', 'function_call', 'custom_tool_call', 'tool-call'].includes(asName(part.type) ?? '');
  const call = isFlat ? part : (part.function ?? part.functionCall ?? part.function_call ?? part.toolUse);
  if (!isObject(call)) return undefined;
  return defined({
    type: 'tool_call',
    id: asName(part.call_id ?? part.id ?? call.id ?? call.toolUseId ?? call.toolCallId),
    name: asName(call.name ?? call.toolName) ?? 'unknown',
    arguments: asText(call.arguments ?? call.args ?? call.input),
  });
}

function toolResultIn(part: JsonObject, depth: number): Part | undefined {
  const isFlat =
    part.role === 'tool'
      ? 'tool_call_id' in part
      : /(_call_output|^tool[_-]result|^function_result)$/.test(asName(part.type) ?? '');
  const result = isFlat ? part : (part.functionResponse ?? part.function_response ?? part.toolResult);
  if (!isObject(result)) return undefined;
  const body = result.content ?? result.output ?? result.response ?? result.result;
  return defined({
    type: 'tool_call_response',
    id: asName(
      result.tool_call_id ?? result.tool_use_id ?? result.call_id ?? result.toolUseId ?? result.toolCallId ?? result.id,
    ),
    response: Array.isArray(body)
      ? toParts(body, depth + 1)
          .map(textOf)
          .join('\n')
      : asText(body),
  });
}

function toParts(content: unknown, depth = 0): Part[] {
  if (depth > MAX_DEPTH) return [];
  return listOf(content).flatMap((item): Part | Part[] => {
    if (typeof item === 'string') return item === '' ? [] : { type: 'text', content: item };
    const part = asObject(item);
    const tool = toolCallIn(part) ?? toolResultIn(part, depth);
    if (tool) return tool;
    if (typeof part.thinking === 'string') return { type: 'reasoning', content: part.thinking };
    if (typeof part.text === 'string')
      return { type: part.thought || part.type === 'reasoning' ? 'reasoning' : 'text', content: part.text };
    if (part.json !== undefined) return { type: 'text', content: asText(part.json) };
    return toParts(part.parts, depth + 1);
  });
}

function toMessage(item: unknown): Message {
  const message = asObject(item);
  const own = toolResultIn(message, 0) ?? (message.role ? undefined : toolCallIn(message));
  if (own) return { role: own.type === 'tool_call' ? 'assistant' : 'tool', parts: [own] };
  const role = asName(message.role);
  const kind = role ?? asName(message.type) ?? '';
  return {
    role: Object.hasOwn(ROLES, kind) ? String(ROLES[kind]) : (role ?? 'user'),
    parts: [
      ...toParts(message.content ?? message.parts ?? (role ? [] : item)),
      ...toParts(asObjects(message.tool_calls)),
    ],
  };
}

export function readPrompt(body: JsonObject): Prompt {
  const conversation =
    body.messages ?? body.contents ?? body.input ?? body.inputs ?? body.prompt ?? body.message ?? body.inputText;
  return {
    system: toParts(
      body.system ?? body.instructions ?? body.systemInstruction ?? body.system_instruction ?? body.preamble,
    ),
    messages: listOf(conversation)
      .map(toMessage)
      .filter((message) => message.parts.length > 0),
  };
}
