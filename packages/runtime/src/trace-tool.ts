import type { ToolSpan } from '@tokenwire/otel';
import { inScope } from './scope.ts';

/** A `then` of its own may start work, as that of a query builder or of OpenAI's lazy promise does. */
function isOrdinaryPromise(value: unknown): value is Promise<unknown> {
  const then = typeof value === 'object' && value !== null && 'then' in value ? value.then : undefined;
  return (
    typeof then === 'function' &&
    then.name === 'then' &&
    Function.prototype.toString.call(then).includes('[native code]')
  );
}

/** Runs a tool inside its span. The result or error is the tool's own, and a synchronous tool stays synchronous. */
export function runTool<T>(span: ToolSpan, tool: () => T, attempt: (step: () => void) => void): T {
  const succeed = <V>(value: V): V => {
    attempt(() => span.end());
    return value;
  };
  const fail = (error: unknown): never => {
    attempt(() => span.end({ error }));
    throw error;
  };

  let result: T;
  try {
    result = inScope({ toolContext: span.context }, () => span.activate(tool));
  } catch (error) {
    return fail(error);
  }
  if (!isOrdinaryPromise(result)) return succeed(result);
  // A new promise, so that a rejection which the app ignores is still unhandled. It keeps members such as `child`.
  return Object.assign(result.then(succeed, fail), Object.fromEntries(Object.entries(result))) as T;
}
