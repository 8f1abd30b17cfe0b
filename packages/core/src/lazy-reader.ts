import { CallReader, type Outcome, promptFieldsOf, type Reading, type Retention } from './call-reader.ts';
import type { HeaderSource } from './format.ts';
import { decodeIfUncut } from './framing/utf8.ts';
import { withoutLongArray } from './framing/whole-object.ts';
import type { Route } from './router.ts';

const MAX_HELD = 16_384;
const OPENING_BRACE = 0x7b;

/** `held` with the piece added, as long as that is the text of a short JSON body. */
function extended(held: string | undefined, piece: Uint8Array | string): string | undefined {
  if (held === undefined || held.length + piece.length > MAX_HELD) return undefined;
  if (held === '' && (typeof piece === 'string' ? piece.charCodeAt(0) : piece[0]) !== OPENING_BRACE) return undefined;
  const text = typeof piece === 'string' ? piece : decodeIfUncut(piece);
  return text === undefined ? undefined : held + text;
}

/**
 * A `CallReader` that only keeps short JSON bodies, and reads them at `end`, which may be called much later. All other
 * bodies are read as they pass.
 */
export class LazyReader {
  readonly #route: Route;
  readonly #requestHeaders: HeaderSource;
  readonly #retention: Retention | undefined;
  #reader: CallReader | undefined;
  /** Each is `undefined` once its body has been handed on. */
  #requestText: string | undefined = '';
  #responseText: string | undefined = '';
  #status = 0;
  #responseHeaders: HeaderSource | undefined;

  constructor(route: Route, requestHeaders: HeaderSource, retention: Retention | undefined) {
    this.#route = route;
    this.#requestHeaders = requestHeaders;
    this.#retention = retention;
  }

  requestData(piece: Uint8Array | string): void {
    const text = this.#responseHeaders ? undefined : extended(this.#requestText, this.#shortened(piece));
    if (text === undefined) this.#caughtUp().requestData(piece);
    else this.#requestText = text;
  }

  response(status: number, headers: HeaderSource): void {
    this.#status = status;
    this.#responseHeaders = headers;
  }

  responseData(piece: Uint8Array | string): void {
    const text = this.#responseHeaders && extended(this.#responseText, piece);
    if (text === undefined) this.#caughtUp().responseData(piece);
    else this.#responseText = text;
  }

  stopAt(limit: string): void {
    this.#caughtUp().stopAt(limit);
  }

  /** `onFault` gets what a user's format throws on a kept body. What was read before that stands. */
  end(outcome: Outcome, onFault: (error: unknown) => void): Reading {
    try {
      this.#caughtUp();
    } catch (error) {
      onFault(error);
      this.stopAt('internal_fault');
    }
    return this.#caughtUp().end(outcome);
  }

  #shortened(piece: Uint8Array | string): Uint8Array | string {
    if (piece.length <= MAX_HELD || typeof piece !== 'string' || this.#requestText !== '') return piece;
    const omit = promptFieldsOf(this.#route.format, this.#retention);
    return (omit && withoutLongArray(piece, omit)) ?? piece;
  }

  #caughtUp(): CallReader {
    this.#reader ??= new CallReader(this.#route, this.#requestHeaders, this.#retention);
    const request = this.#requestText;
    const headers = this.#responseHeaders;
    const response = this.#responseText;
    this.#requestText = undefined;
    this.#responseHeaders = undefined;
    if (headers) this.#responseText = undefined;
    if (request) this.#reader.requestData(request);
    if (headers) this.#reader.response(this.#status, headers);
    if (headers && response) this.#reader.responseData(response);
    return this.#reader;
  }
}
