import { isError, membersOf } from './error-like.js';
import { toTest, type ErrorMatcher } from './matcher.js';

/** A subclass, a name or a code gives an error a meaning of its own. */
function isBareWrapper(error: Error): boolean {
  if ('code' in error) return false;
  const prototype = Object.getPrototypeOf(error) as { constructor?: { name: string } } | null;
  const isBuiltIn = error.name === 'Error' || error.name === 'AggregateError';
  return isBuiltIn && prototype?.constructor?.name === error.name;
}

function innerOf(error: Error): unknown {
  if (error.name !== 'AggregateError') return error.cause;
  const members = membersOf(error);
  return members.length === 1 ? members[0] : undefined;
}

/**
 * The error inside its wrappers. By default, only a plain `Error` with a `cause` and no `code`, or
 * an `AggregateError` of one, is a wrapper. With `stopAt`, everything is peeled until an error
 * matches; if none does, the innermost is given.
 */
export function unwrap(error: unknown, stopAt?: ErrorMatcher): unknown {
  const stops = stopAt ? toTest(stopAt) : (value: Error): boolean => !isBareWrapper(value);
  const seen = new Set<unknown>();
  let current = error;
  while (isError(current) && !stops(current)) {
    seen.add(current);
    const inner = innerOf(current);
    if (inner === undefined || inner === null || seen.has(inner)) break;
    current = inner;
  }
  return current;
}
