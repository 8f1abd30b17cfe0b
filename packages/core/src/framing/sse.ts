import { createParser } from 'eventsource-parser';
import { LIMITS, LimitExceeded } from '../limits.ts';
import type { EventSink, Framer } from './framer.ts';
import { JsonScanner, parseObject } from './json-scanner.ts';

export function createSseFramer(sink: EventSink): Framer<string> {
  // Gemini writes a mid-stream error as bare JSON between the events.
  let strayJson: JsonScanner | undefined;
  let isLastEventBroken = false;

  const parser = createParser({
    maxBufferSize: LIMITS.event_size,
    onEvent({ data, event }) {
      isLastEventBroken = false;
      if (data === '[DONE]') return;
      const value = parseObject(data, sink.omit);
      isLastEventBroken = value === undefined && data.startsWith('{');
      sink.event(value, event);
    },
    onError({ type, line }) {
      if (type === 'max-buffer-size-exceeded') throw new LimitExceeded('event_size');
      strayJson ??= new JsonScanner((value) => sink.event(value), sink.omit);
      strayJson.push(line ?? '');
    },
  });

  return {
    push: (text) => parser.feed(text),
    end() {
      // Some servers leave out the blank line after the last event.
      parser.feed('\n\n');
      return isLastEventBroken;
    },
  };
}
