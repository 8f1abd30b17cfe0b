// Nearly all of a chat stream is chunks that differ only in their few characters of text. These are not parsed.
import type { Reply } from '../format.ts';
import { detached } from '../json.ts';

const MAX_LENGTH = 2000;
const HEAD =
  /^\{(?:"(?:id|object|created|model|service_tier|system_fingerprint)":(?:"[\w./:-]*"|0|[1-9]\d*|null),)*"choices":\[\{"index":0,"delta":\{"(content|reasoning_content|reasoning)":"/;
const REST =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: JSON strings cannot hold them
  /((?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*)"\}(?:,"logprobs":null)?,"finish_reason":null\}\](?:,"usage":null)?(?:,"obfuscation":"\w*")?\}$/y;

function textAfter(head: string, data: string): string | undefined {
  REST.lastIndex = head.length;
  const escaped = REST.exec(data)?.[1];
  return escaped?.includes('\\') ? JSON.parse(`"${escaped}"`) : escaped;
}

/** Takes a chunk only if it has nothing but text, and begins as did the chunk before it, which was read in full. */
export function createDeltaShortcut(reply: Reply): (data: string) => boolean {
  let head: string | undefined;
  let isAnswer = true;
  return (data) => {
    const isShort = data.length <= MAX_LENGTH;
    // `startsWith` compares slowly, one character at a time.
    const text =
      isShort && head !== undefined && data.slice(0, head.length) === head ? textAfter(head, data) : undefined;
    if (text !== undefined) {
      if (isAnswer) reply.answer(text);
      else reply.thinking(text);
      return true;
    }
    const match = isShort ? HEAD.exec(data) : null;
    head = match && textAfter(match[0], data) !== undefined ? detached(match[0]) : undefined;
    isAnswer = match?.[1] === 'content';
    return false;
  };
}
