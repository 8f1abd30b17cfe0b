const ASCII_END = 0x80;
const whole = new TextDecoder('utf-8', { ignoreBOM: true });

const mayBeCut = (piece: Uint8Array): boolean => (piece[piece.length - 1] ?? 0) >= ASCII_END;

/** For a piece that begins with a whole character. */
export const decodeIfUncut = (piece: Uint8Array): string | undefined =>
  mayBeCut(piece) ? undefined : whole.decode(piece);

/** Decodes text that arrives in pieces. Streaming mode is far slower in Node, so only a cut character gets it. */
export class Utf8Decoder {
  #streaming: InstanceType<typeof TextDecoder> | undefined;
  #mayHoldBytes = false;

  decode(piece: Uint8Array): string {
    const text = this.#mayHoldBytes ? undefined : decodeIfUncut(piece);
    if (text !== undefined) return text;
    this.#mayHoldBytes = mayBeCut(piece) || piece.length === 0;
    this.#streaming ??= new TextDecoder('utf-8', { ignoreBOM: true });
    return this.#streaming.decode(piece, { stream: true });
  }
}
