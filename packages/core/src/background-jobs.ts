import type { Reading } from './call-reader.ts';
import type { RequestSettings } from './record.ts';

const MAX_JOBS = 10_000;

/** Whether the provider goes on working after this response, and gives the usage to a later poll. */
export const isStillRunning = ({ request, reply }: Reading): boolean =>
  (request.background === true || reply.isBackground) &&
  reply.id !== undefined &&
  reply.finishes.length === 0 &&
  !reply.failure;

/** A background response repeats its usage each time that it is fetched. This has it billed once. */
export class BackgroundJobs {
  /** By response id: the request of a job that is running, or `null` once it is billed. */
  readonly #jobs = new Map<string, RequestSettings | null>();

  /** Returns the reading to record, or `undefined` for a poll that bills nothing. */
  admit(reading: Reading): Reading | undefined {
    const { route, reply, request } = reading;
    const { id } = reply;
    if (!route.isPoll) {
      // A poll can find the job done while the stream that started it is still open.
      if (id && reading.isStream && this.#jobs.get(id) === null) {
        reply.forgetUsage();
        return { ...reading, isBilledElsewhere: true };
      }
      if (id && (request.background || reply.isBackground))
        this.#remember(id, isStillRunning(reading) ? request : null);
      return reading;
    }
    if (id === undefined || reply.finishes.length === 0) return undefined;
    const started = this.#jobs.get(id);
    // Any other stored response was billed when it was made.
    if (started === null || !(started || reply.isBackground)) return undefined;
    this.#remember(id, null);
    return { ...reading, request: started ?? request };
  }

  #remember(id: string, request: RequestSettings | null): void {
    this.#jobs.set(id, request);
    if (this.#jobs.size > MAX_JOBS) this.#jobs.delete(this.#jobs.keys().next().value ?? id);
  }
}
