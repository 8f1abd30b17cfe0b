import { pipeline, Readable } from 'node:stream';
import { encodingOf, isGzip } from './encoding.ts';

/** Yields the same bytes, with at least two in the first piece, since two tell the encoding. */
async function* withFullStart(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  let start: Uint8Array | undefined = new Uint8Array();
  for await (const piece of source) {
    const next: Uint8Array = start?.length ? Buffer.concat([start, piece]) : piece;
    start = start && next.length < 2 ? next : undefined;
    if (!start) yield next;
  }
  if (start?.length) yield start;
}

/** The text of a file of any size: gzip is undone, UTF-16 is decoded, and a byte-order mark is dropped. */
export async function* textPieces(source: AsyncIterable<Uint8Array>): AsyncGenerator<string, void> {
  const pieces = withFullStart(source);
  const { value: first } = await pieces.next();
  if (!first) return;
  async function* all(start: Uint8Array): AsyncGenerator<Uint8Array> {
    yield start;
    yield* pieces;
  }
  if (isGzip(first)) {
    // An error reaches the reader through the stream that is returned.
    const gunzip = process.getBuiltinModule('node:zlib').createGunzip({ chunkSize: 1 << 16 });
    yield* textPieces(pipeline(Readable.from(all(first)), gunzip, () => {}));
    return;
  }
  const decoder = new TextDecoder(encodingOf(first));
  for await (const piece of all(first)) yield decoder.decode(piece, { stream: true });
  yield decoder.decode();
}
