// Sees every copy of undici, Node's own included, through its diagnostics channels. Nothing is replaced.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { Exchange } from './exchange.ts';
import { guard } from './guard.ts';
import { copyHeaders } from './headers.ts';
import type { Interception } from './interception.ts';
import { ABORTED, COMPLETE, codeOf, outcomeOf } from './outcomes.ts';
import { beforeMethod, undoAll } from './patch.ts';
import type { Undo } from './watcher.ts';

interface UndiciRequest {
  readonly method: string;
  readonly origin: string | URL;
  readonly path: string;
  readonly headers: unknown;
  readonly contentLength: number | null;
  readonly onData?: unknown;
}

interface Message {
  readonly request: UndiciRequest;
  readonly response?: { readonly statusCode: number; readonly headers: unknown };
  readonly chunk?: unknown;
  readonly error?: unknown;
}

interface Tapped {
  readonly exchange: Exchange;
  readonly signal: AbortSignal | null | undefined;
  /** Whether the request's and the response's bytes come by channel. */
  readonly sentByChannel: boolean;
  readonly receivedByChannel: boolean;
}

function urlOf({ origin, path }: UndiciRequest): string {
  // A request to a forward proxy has the whole URL as its path.
  if (!path.startsWith('/')) return path;
  return (typeof origin === 'string' ? origin.replace(/\/$/, '') : origin.origin) + path;
}

export function interceptUndici<Caller>({ watcher, fetchCalls }: Interception<Caller>): Undo {
  const tapped = new WeakMap<UndiciRequest, Tapped>();
  let inFlight = 0;
  let isUndone = false;

  function onCreate({ request }: Message): void {
    const url = urlOf(request);
    if (!watcher.wants(request.method, url)) return;
    const call = fetchCalls.claimPooled(url, Number(request.contentLength));
    if (call?.state === 'reported') return;
    const head = { method: request.method, url, headers: copyHeaders(request.headers) };
    const exchange = Exchange.open(watcher, head, call ? call.caller : watcher.caller());
    const body = fetchCalls.bodyOnWire;
    exchange.requestData(body);

    // Only recent versions have channels for the bodies, and only older ones have `onData`.
    const hasMethods = typeof request.onData === 'function';
    if (hasMethods) {
      if (body === undefined) beforeMethod(request, 'onBodySent', (_, [chunk]) => exchange.requestData(chunk));
      beforeMethod(request, 'onData', (_, [chunk]) => exchange.responseData(chunk));
    }
    const sentByChannel = !hasMethods && body === undefined;
    tapped.set(request, { exchange, signal: call?.signal, sentByChannel, receivedByChannel: !hasMethods });
    inFlight++;
  }

  function finish(request: UndiciRequest): void {
    tapped.delete(request);
    if (--inFlight === 0 && isUndone) stopFollowing();
  }

  function listen(channel: string, handle: (message: Message) => void): Undo {
    const listener = (message: unknown): void => guard(watcher, () => handle(message as Message));
    subscribe(`undici:request:${channel}`, listener);
    return () => unsubscribe(`undici:request:${channel}`, listener);
  }

  const follow = (channel: string, handle: (state: Tapped, message: Message) => void): Undo =>
    listen(channel, (message) => {
      const state = tapped.get(message.request);
      if (state) handle(state, message);
    });

  const stopCreating = listen('create', onCreate);
  const stopFollowing = undoAll(
    follow('bodyChunkSent', ({ exchange, sentByChannel }, { chunk }) => {
      if (sentByChannel) exchange.requestData(chunk);
    }),
    follow('headers', ({ exchange }, { response }) => {
      if (response && response.statusCode >= 200)
        exchange.rawResponse(response.statusCode, copyHeaders(response.headers));
    }),
    follow('bodyChunkReceived', ({ exchange, receivedByChannel }, { chunk }) => {
      if (receivedByChannel) exchange.responseData(chunk);
    }),
    follow('trailers', ({ exchange }, { request }) => {
      finish(request);
      exchange.end(COMPLETE);
    }),
    follow('error', ({ exchange, signal }, { request, error }) => {
      finish(request);
      // undici's and the system's errors all have a code, so one without is the app's reason for aborting.
      exchange.end(codeOf(error) === undefined ? ABORTED : outcomeOf(error, signal));
    }),
  );

  // Exchanges under way are followed to their end.
  return () => {
    isUndone = true;
    stopCreating();
    if (inFlight === 0) stopFollowing();
  };
}
