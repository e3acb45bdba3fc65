import type { ErrorClass } from './error-class.js';
import { isError, MAX_ERRORS, membersOf, suppressedPairOf, tryRead } from './error-like.js';
import { toTest, type ErrorMatcher } from './matcher.js';

/** The outermost match among an error, its causes, and its aggregated and suppressed errors. */
export function findCause<T extends Error>(
  error: unknown,
  test: (error: Error) => error is T,
): T | undefined;
export function findCause(error: unknown, test: (error: Error) => boolean): Error | undefined;
// Last, or TypeScript would give up on the type of a predicate's parameter.
export function findCause<T>(error: unknown, type: ErrorClass<T>): T | undefined;
export function findCause(error: unknown, matcher: ErrorMatcher): unknown {
  const matches = toTest(matcher);
  // A set's loop reaches what is added during it, and nothing twice.
  const all = new Set([error]);
  let room = MAX_ERRORS;
  for (const current of all) {
    if (matches(current)) return current;
    if (!isError(current) || room <= 0) continue;
    const inner = [tryRead(current, 'cause'), ...membersOf(current), ...suppressedPairOf(current)];
    room -= inner.length;
    for (const each of inner) all.add(each);
  }
  return undefined;
}
