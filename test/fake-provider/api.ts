import type { Ask, Turn } from './model.ts';

// biome-ignore lint/suspicious/noExplicitAny: the fake trusts the requests of our own tests and examples
export type Body = Record<string, any>;

export interface Api {
  readonly path: RegExp;
  ask(body: Body, path: string): Ask;
  whole(turn: Turn): object;
  /** `undefined` when the request is not for a stream. */
  events(turn: Turn, body: Body, path: string): (object | string)[] | undefined;
}

/** All the text in a request's messages. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(textOf).join('');
  const { text, content, parts } = (value ?? {}) as Body;
  const inner = text ?? content ?? parts;
  return inner ? textOf(inner) : '';
}
