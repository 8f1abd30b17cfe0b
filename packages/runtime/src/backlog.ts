/** A call that ends this soon after another may wait, and this long at most. */
const WINDOW_MS = 250;
/** Working off this many takes about a millisecond. */
const MAX_WAITING = 64;

/**
 * Calls whose recording has been put off. Between two calls the app drives our code out of the processor's caches, so
 * recording many in a row costs a fraction of recording each as it ends.
 */
export class Backlog<Call> {
  readonly #record: (call: Call) => void;
  #waiting: Call[] = [];
  #timer: NodeJS.Timeout | undefined;
  #lastEnd = Number.NEGATIVE_INFINITY;

  /** `record` must not throw. */
  constructor(record: (call: Call) => void) {
    this.#record = record;
  }

  /** Notes that a call has ended, and returns whether calls come so fast that waiting pays. */
  isBusyAt(time: number): boolean {
    const isBusy = time - this.#lastEnd < WINDOW_MS;
    this.#lastEnd = time;
    return isBusy;
  }

  add(call: Call): void {
    if (this.#waiting.push(call) >= MAX_WAITING) this.drain();
    else if (!this.#timer) this.#startTimer();
  }

  readonly drain = (): void => {
    if (this.#waiting.length === 0) return;
    const calls = this.#waiting;
    this.#waiting = [];
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const call of calls) this.#record(call);
  };

  #startTimer(): void {
    this.#timer = setTimeout(this.drain, WINDOW_MS);
    this.#timer.unref?.();
  }
}
