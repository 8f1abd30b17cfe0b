/** Where framing delivers a body's events. */
export interface EventSink {
  /** `value` is parsed JSON, or `undefined` where the text was not JSON. */
  event(value: unknown, name?: string): void;
  /** May take an unnamed SSE event as text, in place of `event`. Returns whether it has. */
  shortcut?(data: string): boolean;
  /** Fields to pass over; see `JsonScanner`. */
  readonly omit: ReadonlySet<string> | undefined;
}

/** Cuts a body into events as its pieces arrive. Throws `LimitExceeded`, and nothing else. */
export interface Framer<Piece> {
  push(piece: Piece): void;
  /** Delivers what is left, and returns whether the body stopped in the middle of an event. */
  end(): boolean;
}
