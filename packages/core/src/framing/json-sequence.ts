import type { EventSink, Framer } from './framer.ts';
import { JsonScanner } from './json-scanner.ts';

/** One JSON document, NDJSON, or an array that is streamed element by element. */
export function createJsonFramer(sink: EventSink): Framer<string> {
  const scanner = new JsonScanner((value) => sink.event(value), sink.omit);
  return { push: (text) => scanner.push(text), end: () => scanner.isInsideValue };
}
