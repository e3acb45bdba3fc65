import { baseOf, isErrorClass, tryBuiltIn, type ErrorClass } from './error-class.js';
import { attempt, isError } from './error-like.js';

/** A class of errors, or a test of one. */
export type ErrorMatcher = ErrorClass | ((error: Error) => boolean);

function isClass(matcher: ErrorMatcher): matcher is ErrorClass {
  return (
    isErrorClass(matcher) ||
    /^class\b/.test(String(matcher)) ||
    // Such as zod's errors, whose classes are functions that answer `instanceof` themselves.
    Object.hasOwn(matcher, Symbol.hasInstance)
  );
}

export function toTest(matcher: ErrorMatcher): (value: unknown) => boolean | undefined {
  if (typeof matcher !== 'function') throw new TypeError('Expected an error class or a predicate');
  if (!isClass(matcher)) return (value) => isError(value) && matcher(value);
  // Each realm has its own copy of the built-in classes.
  const isTwin = (value: unknown): boolean =>
    isError(value) && (matcher === Error || matcher === tryBuiltIn(baseOf(value)));
  return (value) => attempt(() => value instanceof matcher || isTwin(value));
}
