import { OVERFLOW } from './names.ts';

/** Lets the first values of an attribute through, and gives the later ones one name, so that totals stay right. */
export class DistinctValues {
  readonly #seen = new Set<string>();

  admit(value: string, limit: number): string {
    if (this.#seen.size < limit) this.#seen.add(value);
    return this.#seen.has(value) ? value : OVERFLOW;
  }
}
