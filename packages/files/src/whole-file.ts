import { readFileSync } from 'node:fs';
import { encodingOf, isGzip } from './encoding.ts';

const MAX_INFLATED_BYTES = 256_000_000;
const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission to read it is denied',
  EISDIR: 'it is a folder',
  Z_BUF_ERROR: 'its gzip data is cut short',
  Z_DATA_ERROR: 'its gzip data is damaged',
};

/** Why a file could not be read, to follow its name and a colon. */
export const reasonOf = (error: unknown): string =>
  REASONS[(error as { code?: string }).code ?? ''] ?? (error as Error).message;

export const inflated = (bytes: Uint8Array): Uint8Array =>
  isGzip(bytes)
    ? process.getBuiltinModule('node:zlib').gunzipSync(bytes, { maxOutputLength: MAX_INFLATED_BYTES })
    : bytes;

/** Drops a byte-order mark. Throws on a legacy code page, where a guess could change a name unnoticed. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`it is not valid ${encoding.toUpperCase()}. Save it as UTF-8`);
  }
}

function describeSyntaxError(text: string, error: unknown): string {
  if (text.trim() === '') return 'it is empty';
  const position = /position (\d+)/.exec((error as Error).message)?.[1];
  const place = position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : '';
  return `it is not valid JSON${place}. Look for a missing bracket, a comment, a comma too many, or quotes that are not plain double ones`;
}

/** Throws an error whose message can follow the file's name and a colon. */
export function readJsonFile(path: string): unknown {
  let text: string;
  try {
    text = decodeText(inflated(readFileSync(path)));
  } catch (error) {
    throw new Error(reasonOf(error));
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(describeSyntaxError(text, error));
  }
}
