import { asName, isObject } from '@tokenwire/core';

export type Labels = Readonly<Record<string, string | number | boolean | undefined>>;

const MAX_LABELS = 32;

/** Inner labels win. One without a value leaves the outer one. `warn` hears of those that are left out. */
export function mergeLabels(
  outer: Readonly<Record<string, string>> | undefined,
  inner: unknown,
  warn: (message: string) => void,
): Record<string, string> | undefined {
  if (!isObject(inner)) warn('withLabels() takes an object of labels. Its calls get none.');
  const merged = new Map(Object.entries(outer ?? {}));
  for (const [key, value] of Object.entries(isObject(inner) ? inner : {})) {
    if (value === undefined || value === null || value === '') continue;
    const text = /^(string|number|boolean|bigint)$/.test(typeof value) ? asName(String(value)) : undefined;
    if (text === undefined) warn(`The label "${key}" must be a string, a number or a boolean. It is left out.`);
    else if (merged.size >= MAX_LABELS && !merged.has(key))
      warn(`A call can have ${MAX_LABELS} labels. Further ones are left out.`);
    else merged.set(key, text);
  }
  return merged.size > 0 ? Object.fromEntries(merged) : undefined;
}
