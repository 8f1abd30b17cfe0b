import type { EventSink, Framer } from './framer.ts';
import { createJsonFramer } from './json-sequence.ts';
import { SseFramer } from './sse.ts';

export type Framing = 'json' | 'sse' | 'other';

const IGNORE: Framer<string> = { push() {}, end: () => false };

/** Content types are often wrong or missing, so the first character decides. */
function sniff(first: string, contentType: string): Framing {
  if (first === '{' || first === '[') return 'json';
  // A stream opens with a comment or with `data`, `event`, `id` or `retry`.
  const couldBeSse = ':deir'.includes(first) && !contentType.startsWith('text/html');
  return couldBeSse || contentType.startsWith('text/event-stream') ? 'sse' : 'other';
}

/** Frames a body of any supported kind, from bytes or text. */
export class BodyFramer implements Framer<Uint8Array | string> {
  /** Unknown until the body has begun. */
  framing: Framing | undefined;
  readonly #sink: EventSink;
  readonly #contentType: string;
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #framer: Framer<string> | undefined;

  constructor(sink: EventSink, contentType: string | null | undefined) {
    this.#sink = sink;
    this.#contentType = contentType?.toLowerCase() ?? '';
  }

  push(piece: Uint8Array | string): void {
    if (this.framing === 'other') return;
    let text = typeof piece === 'string' ? piece : this.#decode(piece);
    if (!this.#framer) {
      text = text.trimStart();
      if (text === '') return;
      this.framing = sniff(text.charAt(0), this.#contentType);
      this.#framer = this.#createFramer(this.framing);
    }
    this.#framer.push(text);
  }

  end(): boolean {
    return this.#framer?.end() ?? false;
  }

  #decode(bytes: Uint8Array): string {
    this.#decoder ??= new TextDecoder();
    return this.#decoder.decode(bytes, { stream: true });
  }

  #createFramer(framing: Framing): Framer<string> {
    if (framing === 'json') return createJsonFramer(this.#sink);
    return framing === 'sse' ? new SseFramer(this.#sink) : IGNORE;
  }
}
