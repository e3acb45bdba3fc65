import { isError } from './error-like.js';

export type ErrorClass<T = Error> = abstract new (...args: never[]) => T;

/** A class of errors, or a test of one. */
export type ErrorMatcher = ErrorClass | ((error: Error) => boolean);

function isClass(matcher: ErrorMatcher): matcher is ErrorClass {
  const prototype: unknown = matcher.prototype;
  if (typeof prototype !== 'object' || prototype === null) return false;
  return 'message' in prototype || /^class\b/.test(Function.prototype.toString.call(matcher));
}

export function toTest(matcher: ErrorMatcher): (value: unknown) => boolean {
  if (typeof matcher !== 'function') throw new TypeError('Expected an error class or a predicate');
  if (isClass(matcher)) return (value) => value instanceof matcher;
  return (value) => isError(value) && matcher(value);
}
