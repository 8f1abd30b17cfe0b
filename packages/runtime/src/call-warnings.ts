import type { CallRecord } from '@tokenwire/core';
import type { Log } from './log.ts';

const EXHAUSTION_REPEAT_MS = 10 * 60_000;

/** Says what the user would want to know at once, without a dashboard. */
export function warnAbout({ diagnosis, verdict, request, model: served }: CallRecord, log: Log): void {
  const model = request.model ?? served;
  if (diagnosis && verdict === 'thinking_exhausted')
    log.warn(diagnosis.message, `exhausted ${model}`, EXHAUSTION_REPEAT_MS);
  else if (diagnosis?.mistakes.length)
    log.warn(`A request to ${model} has a mistake. ${diagnosis.mistakes.join(' ')}`, `mistake ${model}`);
}
