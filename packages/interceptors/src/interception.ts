import { FetchCalls } from './fetch-calls.ts';
import type { Steering, Watcher } from './watcher.ts';

/** What the interceptors of one process share. */
export interface Interception<Caller> {
  readonly watcher: Watcher<Caller>;
  readonly steering: Steering<Caller>;
  readonly fetchCalls: FetchCalls<Caller>;
}

export const createInterception = <Caller>(
  watcher: Watcher<Caller>,
  steering: Steering<Caller>,
): Interception<Caller> => ({
  watcher,
  steering,
  fetchCalls: new FetchCalls(),
});
