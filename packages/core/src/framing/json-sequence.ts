import type { EventSink, Framer } from './framer.ts';
import { JsonScanner } from './json-scanner.ts';
import { parseWholeObject } from './whole-object.ts';

/** One JSON document, NDJSON, or an array that is streamed element by element. */
export class JsonFramer implements Framer<string> {
  readonly #sink: EventSink;
  #scanner: JsonScanner | undefined;

  constructor(sink: EventSink) {
    this.#sink = sink;
  }

  push(text: string): void {
    const whole = this.#scanner ? undefined : parseWholeObject(text, this.#sink.omit);
    if (whole) {
      this.#sink.event(whole);
      return;
    }
    this.#scanner ??= new JsonScanner((value) => this.#sink.event(value), this.#sink.omit);
    this.#scanner.push(text);
  }

  end(): boolean {
    return this.#scanner?.isInsideValue ?? false;
  }
}
