import { FetchCalls } from './fetch-calls.ts';
import type { Watcher } from './watcher.ts';

/** What the interceptors of one process share. */
export interface Interception<Caller> {
  readonly watcher: Watcher<Caller>;
  readonly fetchCalls: FetchCalls<Caller>;
}

export const createInterception = <Caller>(watcher: Watcher<Caller>): Interception<Caller> => ({
  watcher,
  fetchCalls: new FetchCalls(),
});
