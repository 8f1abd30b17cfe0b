import { detached } from '../json.ts';
import type { EventSink, Framer } from './framer.ts';

const MAX_FIELDS = 64;
/** Longer than any match of `FIELD`, so a field that is cut in two is found with the next piece. */
const OVERLAP = 1024;
/** A short text field. A file's part has a `filename` after its name, and so does not match. */
const FIELD =
  /content-disposition: form-data; name="([\w.-]{1,40})"\r\n(?:[\w-]{1,40}: [^\r\n]{0,100}\r\n){0,3}\r\n([^\r\n]{0,256})\r\n--/gi;

/** Delivers the short text fields of a multipart body as one object. Files pass without being kept. */
export function createFormFramer(sink: EventSink): Framer<string> {
  const fields = new Map<string, string>();
  let tail = '';
  return {
    push(piece) {
      const text = tail + piece;
      for (const [, name = '', value = ''] of text.matchAll(FIELD)) {
        if (fields.size < MAX_FIELDS && !fields.has(name)) fields.set(name, detached(value));
      }
      tail = text.slice(-OVERLAP);
    },
    end() {
      sink.event(Object.fromEntries(fields));
      return false;
    },
  };
}
