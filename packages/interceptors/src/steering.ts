import { type FetchArguments, headersOf, methodOf, requestIn, signalOf, urlOf } from './fetch-request.ts';
import type { RequestChange, SteeredCall } from './watcher.ts';

/** The body as text, where reading it takes nothing from the request. */
async function textOf(args: FetchArguments): Promise<string | undefined> {
  const body = args[1]?.body;
  if (typeof body === 'string') return body;
  if (body instanceof Uint8Array || body instanceof ArrayBuffer) return new TextDecoder().decode(body);
  const request = requestIn(args);
  const isJson = request?.headers.get('content-type')?.includes('json');
  return body === undefined && isJson ? request?.clone().text() : undefined;
}

function changedArguments(args: FetchArguments, { url, body }: RequestChange): FetchArguments {
  const [input, init] = args;
  const request = requestIn(args);
  const headers = new Headers(init?.headers ?? request?.headers);
  headers.delete('content-length');
  const changed = { ...init, headers: Object.fromEntries(headers), body };
  if (url === urlOf(args)) return [input, changed];
  return [
    url,
    request ? { method: request.method, signal: request.signal, redirect: request.redirect, ...changed } : changed,
  ];
}

export function steeredCall<Caller>(
  args: FetchArguments,
  send: (args: FetchArguments, caller: Caller) => Promise<Response>,
): SteeredCall<Caller> {
  return {
    method: methodOf(args),
    url: urlOf(args),
    headers: headersOf(args),
    signal: signalOf(args) ?? undefined,
    text: () => textOf(args).catch(() => undefined),
    send: (caller, change) => send(change ? changedArguments(args, change) : args, caller),
  };
}
