import { isError, membersOf } from './error-like.js';
import { toTest, type ErrorClass, type ErrorMatcher } from './matcher.js';

/** The outermost match among an error, its causes and its aggregated errors. */
export function findCause<T>(error: unknown, type: ErrorClass<T>): T | undefined;
export function findCause<T extends Error>(
  error: unknown,
  test: (error: Error) => error is T,
): T | undefined;
export function findCause(error: unknown, test: (error: Error) => boolean): Error | undefined;
export function findCause(error: unknown, matcher: ErrorMatcher): unknown {
  const matches = toTest(matcher);
  // A set's loop reaches what is added during it, and nothing twice.
  const all = new Set([error]);
  for (const current of all) {
    if (matches(current)) return current;
    if (!isError(current)) continue;
    all.add(current.cause);
    for (const member of membersOf(current)) all.add(member);
  }
  return undefined;
}
