// Checks for wire data. Each gives `undefined` or an empty value for anything of the wrong type.

export type JsonObject = Readonly<Record<string, unknown>>;

const EMPTY_OBJECT: JsonObject = {};
const EMPTY_ARRAY: readonly unknown[] = [];
const MAX_NAME_LENGTH = 256;
/** Far above any real count, and low enough that sums of counts stay exact. */
const MAX_COUNT = 1e12;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const asObject = (value: unknown): JsonObject => (isObject(value) ? value : EMPTY_OBJECT);

export const asArray = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : EMPTY_ARRAY);

export function asObjects(value: unknown): readonly JsonObject[] {
  const list = asArray(value);
  return list.every(isObject) ? list : list.filter(isObject);
}

export const asNumber = (value: unknown): number | undefined =>
  typeof value === 'number' && Number.isFinite(value) ? value : undefined;

/** A number that cannot be negative, such as money or seconds. */
export const asAmount = (value: unknown): number | undefined =>
  typeof value === 'number' && value >= 0 && value <= MAX_COUNT ? value : undefined;

export function asCount(value: unknown): number | undefined {
  // Protobuf's JSON and some loggers write counts as text.
  const amount = asAmount(typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value);
  return amount === undefined ? undefined : Math.round(amount);
}

/** A slice keeps the whole of its string alive, and this copy does not. */
export const detached = (slice: string): string => JSON.parse(JSON.stringify(slice));

/** A short, non-empty string: a model, an id, an enum value. */
export const asName = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== ''
    ? value.length > MAX_NAME_LENGTH
      ? detached(value.slice(0, MAX_NAME_LENGTH))
      : value
    : undefined;

/** The sum of the known values. Unknown is not zero, so the sum of nothing known is unknown. */
export function sumKnown(...values: (number | undefined)[]): number | undefined {
  let sum: number | undefined;
  for (const value of values) if (value !== undefined) sum = (sum ?? 0) + value;
  return sum;
}

/** A copy without the keys whose value is `undefined`, so that it equals its own JSON. */
export function defined<T extends object>(source: T): T {
  const copy = {} as T;
  for (const key in source) if (source[key] !== undefined) copy[key] = source[key];
  return copy;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A frozen copy with no `undefined` at any depth, so that it equals its own JSON and can be shared. */
export function published<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Object.freeze(value.map(published)) as T;
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.freeze(Object.fromEntries(members.map(([key, member]) => [key, published(member)]))) as T;
}
