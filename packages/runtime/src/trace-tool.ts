import type { ToolSpan } from '@tokenwire/otel';
import { inScope } from './scope.ts';

/** Runs a tool inside its span. The result or error is the tool's own, and a synchronous tool stays synchronous. */
export function runTool<T>(span: ToolSpan, tool: () => T, attempt: (step: () => void) => void): T {
  const succeed = (): void => attempt(() => span.end());
  const fail = (error: unknown): void => attempt(() => span.end({ error }));
  const rethrow = (error: unknown): never => {
    fail(error);
    throw error;
  };

  let result: T;
  try {
    result = inScope({ toolContext: span.context }, () => span.activate(tool));
  } catch (error) {
    return rethrow(error);
  }
  if (!(result instanceof Promise)) {
    // That includes other thenables: calling `then` on a query builder would run its query a second time.
    succeed();
    return result;
  }
  if (result.constructor === Promise) {
    // A new promise, so that a rejection which the app ignores is still an unhandled one.
    return result.then((value) => {
      succeed();
      return value;
    }, rethrow) as T;
  }
  result.then(succeed, fail);
  return result;
}
