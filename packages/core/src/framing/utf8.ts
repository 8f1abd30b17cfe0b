const ASCII_END = 0x80;
const whole = new TextDecoder('utf-8', { ignoreBOM: true });

/** Decodes text that arrives in pieces. Streaming mode is far slower before Node 24, so only a cut character gets it. */
export class Utf8Decoder {
  #streaming: InstanceType<typeof TextDecoder> | undefined;
  #mayHoldBytes = false;

  decode(piece: Uint8Array): string {
    const mayBeCut = (piece[piece.length - 1] ?? 0) >= ASCII_END;
    if (!mayBeCut && !this.#mayHoldBytes) return whole.decode(piece);
    this.#mayHoldBytes = mayBeCut || piece.length === 0;
    this.#streaming ??= new TextDecoder('utf-8', { ignoreBOM: true });
    return this.#streaming.decode(piece, { stream: true });
  }
}
