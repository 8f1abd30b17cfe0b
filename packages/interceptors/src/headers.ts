import type { HeaderSource } from './watcher.ts';

/** Copies headers from an object or a flat list of names and values, since clients change them later. */
export function copyHeaders(source: unknown): HeaderSource {
  const headers = new Map<string, string>();
  if (typeof source !== 'object' || source === null) return headers;
  const list: unknown[] = Array.isArray(source) ? source : Object.entries(source).flat();
  for (let i = 0; i + 1 < list.length; i += 2) headers.set(String(list[i]).toLowerCase(), String(list[i + 1]));
  return headers;
}
