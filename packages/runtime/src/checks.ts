// Each check returns its value with a type, or throws an error whose message continues the setting's name.

export type Check<T> = (value: unknown) => T;

export function expected(what: string): never {
  throw new Error(`must be ${what}`);
}

export const oneOf =
  <const T extends string>(...choices: T[]): Check<T> =>
  (value) =>
    choices.find((choice) => choice === String(value).toLowerCase()) ?? expected(`one of ${choices.join(', ')}`);

/** Takes the number as text too, since that is how the environment has it. */
export const numberWhere =
  (isValid: (value: number) => boolean, what: string): Check<number> =>
  (value) => {
    const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
    return typeof number === 'number' && isValid(number) ? number : expected(what);
  };
