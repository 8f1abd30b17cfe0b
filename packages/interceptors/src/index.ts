import { interceptGlobalFetch } from './fetch.ts';
import { guard } from './guard.ts';
import type { Interception } from './interception.ts';
import { interceptNodeHttp } from './node-http.ts';
import { interceptNodeHttp2 } from './node-http2.ts';
import { undoAll } from './patch.ts';
import { interceptUndici } from './undici.ts';
import type { Undo } from './watcher.ts';

export { watchFetch } from './fetch.ts';
export { createInterception, type Interception } from './interception.ts';
export { type Method, patchMethod } from './patch.ts';
export { type BodyFilter, filterBody, hasFreshBody, prefetchBody } from './response-body.ts';
export type * from './watcher.ts';

/** Starts every interceptor that this runtime allows. */
export function interceptAll<Caller>(interception: Interception<Caller>): Undo {
  const interceptors = [interceptGlobalFetch, interceptUndici, interceptNodeHttp, interceptNodeHttp2];
  return undoAll(...interceptors.flatMap((start) => guard(interception.watcher, () => start(interception)) ?? []));
}
