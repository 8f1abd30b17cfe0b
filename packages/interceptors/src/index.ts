import { interceptGlobalFetch } from './fetch.ts';
import { guard } from './guard.ts';
import type { Interception } from './interception.ts';
import { undoAll } from './patch.ts';
import { interceptUndici } from './undici.ts';
import type { Undo } from './watcher.ts';

export { watchFetch } from './fetch.ts';
export { createInterception, type Interception } from './interception.ts';
export type * from './watcher.ts';

/** Starts every interceptor that this runtime allows. */
export function interceptAll<Caller>(interception: Interception<Caller>): Undo {
  const interceptors = [interceptGlobalFetch, interceptUndici];
  return undoAll(...interceptors.flatMap((start) => guard(interception.watcher, () => start(interception)) ?? []));
}
