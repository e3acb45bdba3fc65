import { tryBuiltIn, type ErrorClass } from '../error-class.js';
import { attempt } from '../error-like.js';

/** The nearest listed class, or else the nearest built-in one. `names` ends with a built-in one. */
export function chooseClass(
  names: readonly unknown[],
  name: string | undefined,
  listed: readonly ErrorClass[],
): ErrorClass {
  const base = names.at(-1);
  // The sender's minifier renames a class, but not the `name` that its errors are given.
  // A DOMException's name, such as "TimeoutError", is not that of a class.
  const mayUseName = name !== base && base !== 'DOMException';
  for (const candidate of [...names.slice(0, -1), mayUseName && name]) {
    const type = listed.find((each) => each.name === candidate);
    if (type) return type;
  }
  return tryBuiltIn(base) ?? Error;
}

/** From a prototype and the name of its built-in base, a real error. Only built-in code runs. */
export function createError(
  prototype: object,
  base: unknown,
  name: string | undefined,
  message: string | undefined,
): Error {
  // Capturing a stack that is replaced at once would take most of the time.
  const limit = Error.stackTraceLimit;
  const setLimit = (value: unknown): unknown =>
    limit && attempt(() => (Error.stackTraceLimit = value as number));
  setLimit(undefined);
  const error = base === 'DOMException' ? new DOMException(message, name) : new Error(message);
  setLimit(limit);
  return Object.setPrototypeOf(error, prototype) as Error;
}
