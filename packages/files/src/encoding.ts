/** The encoding of JSON text, from its first two bytes. JSON opens with ASCII, so UTF-16 shows even without a mark. */
export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : 'utf-8';
}

export const isGzip = ([first, second]: Uint8Array): boolean => first === 0x1f && second === 0x8b;
