// Messages in the shape of the OpenTelemetry conventions.

export type Part =
  | { type: 'text' | 'reasoning'; content: string }
  | { type: 'tool_call'; id?: string; name: string; arguments: string }
  | { type: 'tool_call_response'; id?: string; response: string };

export interface Message {
  role: string;
  parts: Part[];
  finish_reason?: string;
}

export function textOf(part: Part): string {
  if (part.type === 'tool_call') return part.arguments;
  return part.type === 'tool_call_response' ? part.response : part.content;
}

export function withText(part: Part, text: string): Part {
  if (part.type === 'tool_call') return { ...part, arguments: text };
  return part.type === 'tool_call_response' ? { ...part, response: text } : { ...part, content: text };
}
