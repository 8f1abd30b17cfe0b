// For a response that no wire interceptor sees: a mock's, or one from Bun's or Deno's fetch.
// The app keeps the same object. Its body is read only as the app reads it, and is never cloned or teed by us.
import type { Exchange } from './exchange.ts';
import { ABORTED, COMPLETE, outcomeOf } from './outcomes.ts';
import { patchMethod } from './patch.ts';

const BODY_METHODS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const;

const abandoned = new FinalizationRegistry<Exchange>((exchange) => exchange.end(ABORTED));

function isByteStream(stream: ReadableStream): boolean {
  try {
    stream.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

function tapStream(source: ReadableStream, exchange: Exchange, signal: AbortSignal | null | undefined): ReadableStream {
  const isBytes = isByteStream(source);
  let reader: ReadableStreamDefaultReader | undefined;

  async function pull(
    controller: ReadableStreamDefaultController & Partial<ReadableByteStreamController>,
  ): Promise<void> {
    reader ??= source.getReader();
    const { done, value } = await reader.read().catch((error: unknown) => {
      exchange.end(outcomeOf(error, signal));
      throw error;
    });
    if (done) {
      exchange.end(COMPLETE);
      controller.close();
      controller.byobRequest?.respond(0);
    } else if (isBytes && value.byteLength === 0) {
      await pull(controller);
    } else {
      exchange.responseData(value);
      // A byte stream takes the buffer away from whoever else holds it, so it gets a copy.
      controller.enqueue(isBytes ? new Uint8Array(value) : value);
    }
  }

  function cancel(reason: unknown): Promise<void> {
    exchange.end(ABORTED);
    return (reader ?? source).cancel(reason);
  }

  // With no queue, nothing is pulled before the app asks.
  const stream = new ReadableStream({ type: isBytes ? 'bytes' : undefined, pull, cancel } as never, {
    highWaterMark: 0,
  });
  abandoned.register(stream, exchange);
  return stream;
}

const define = (target: object, name: string, descriptor: PropertyDescriptor): boolean =>
  Reflect.defineProperty(target, name, { ...descriptor, configurable: true });

/** A constructed `Response` has no URL of its own. */
function withIdentityOf(original: Response, copy: Response): Response {
  for (const name of ['url', 'type', 'redirected'] as const) define(copy, name, { value: original[name] });
  const clone = copy.clone.bind(copy);
  define(copy, 'clone', { value: () => withIdentityOf(original, clone()), writable: true });
  return copy;
}

/** Sends the response's body members to a twin that reads through the tap. */
function tapWebResponse(
  response: Response,
  source: ReadableStream,
  exchange: Exchange,
  signal?: AbortSignal | null,
): void {
  const { status, statusText, headers } = response;
  const twin = withIdentityOf(
    response,
    new Response(tapStream(source, exchange, signal), { status, statusText, headers }),
  );
  define(response, 'body', { get: () => twin.body });
  define(response, 'bodyUsed', { get: () => twin.bodyUsed });
  for (const name of [...BODY_METHODS, 'clone'] as const) {
    if (name in response) define(response, name, { value: () => twin[name](), writable: true });
  }
}

/** Mocks are often a plain object with `json` or `text`, and one object may answer many calls. */
function tapPlainResponse(response: object, exchange: Exchange): void {
  const undos = ['json', 'text'].map((name) =>
    patchMethod<() => unknown>(response, name, (original) => {
      const read = async (self: unknown): Promise<unknown> => {
        for (const undo of undos) undo();
        try {
          const value = await original.call(self);
          exchange.responseData(name === 'json' ? safeJson(value) : value);
          exchange.end(COMPLETE);
          return value;
        } catch (error) {
          exchange.end(outcomeOf(error));
          throw error;
        }
      };
      return new Proxy(original, { apply: (_, self) => read(self) });
    }),
  );
  abandoned.register(response, exchange);
}

function safeJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

export function tapResponse(response: Response, exchange: Exchange, signal: AbortSignal | null | undefined): void {
  exchange.response(response.status ?? 200, typeof response.headers?.get === 'function' ? response.headers : new Map());
  const { body } = response;
  const isWeb =
    typeof body?.getReader === 'function' && Object.prototype.toString.call(response) === '[object Response]';
  if (body === null || response.bodyUsed || (isWeb && body.locked)) exchange.end(COMPLETE);
  else if (isWeb) tapWebResponse(response, body, exchange, signal);
  else tapPlainResponse(response, exchange);
}
