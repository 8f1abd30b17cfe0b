import { AwsEventStreamFramer } from './aws-event-stream.ts';
import { createFormFramer } from './form-data.ts';
import type { EventSink, Framer } from './framer.ts';
import { JsonFramer } from './json-sequence.ts';
import { SseFramer } from './sse.ts';
import { Utf8Decoder } from './utf8.ts';

export type Framing = 'json' | 'sse' | 'form' | 'aws' | 'other';

const MEDIA_TYPE = /^(?:audio|image|video)\//;

/** Content types are often wrong or missing, so for text the first character decides. */
function sniff(first: string, contentType: string): Framing {
  if (first === '{' || first === '[') return 'json';
  if (first === '-') return 'form';
  // A stream opens with a comment or with `data`, `event`, `id` or `retry`.
  const couldBeSse = ':deir'.includes(first) && !contentType.startsWith('text/html');
  return couldBeSse || contentType.startsWith('text/event-stream') ? 'sse' : 'other';
}

function createTextFramer(framing: Framing, sink: EventSink): Framer<string> | undefined {
  if (framing === 'json') return new JsonFramer(sink);
  if (framing === 'form') return createFormFramer(sink);
  return framing === 'sse' ? new SseFramer(sink) : undefined;
}

/** Frames a body of any supported kind, from bytes or text. */
export class BodyFramer implements Framer<Uint8Array | string> {
  /** Unknown until the body has begun. */
  framing: Framing | undefined;
  readonly #sink: EventSink;
  readonly #contentType: string;
  #decoder: Utf8Decoder | undefined;
  #textFramer: Framer<string> | undefined;
  #binaryFramer: Framer<Uint8Array> | undefined;

  constructor(sink: EventSink, contentType: string | null | undefined) {
    this.#sink = sink;
    this.#contentType = contentType?.toLowerCase() ?? '';
    if (MEDIA_TYPE.test(this.#contentType)) this.framing = 'other';
  }

  push(piece: Uint8Array | string): void {
    if (this.framing === 'other' || piece.length === 0) return;
    if (typeof piece === 'string') {
      this.#pushText(piece);
    } else if (this.framing === 'aws' || (!this.#decoder && this.#isAwsEventStream(piece))) {
      this.framing = 'aws';
      this.#binaryFramer ??= new AwsEventStreamFramer(this.#sink);
      this.#binaryFramer.push(piece);
    } else {
      this.#decoder ??= new Utf8Decoder();
      this.#pushText(this.#decoder.decode(piece));
    }
  }

  end(): boolean {
    return (this.#textFramer ?? this.#binaryFramer)?.end() ?? false;
  }

  /** A frame opens with its length, whose first byte is 0 below 16 MB. */
  #isAwsEventStream(first: Uint8Array): boolean {
    if (this.#contentType === '') return first[0] === 0;
    return this.#contentType.includes('amazon.eventstream') && first[0] !== '{'.charCodeAt(0);
  }

  #pushText(piece: string): void {
    const text = this.framing ? piece : piece.trimStart();
    if (text === '') return;
    if (!this.framing) {
      this.framing = sniff(text.charAt(0), this.#contentType);
      this.#textFramer = createTextFramer(this.framing, this.#sink);
    }
    this.#textFramer?.push(text);
  }
}
