import { baseOf, lineageOf } from './error-class.js';
import { attempt, isError, MAX_ERRORS, membersOf, tryRead } from './error-like.js';
import { toTest, type ErrorMatcher } from './matcher.js';
import { STANDARD_KEYS } from './transfer/payload.js';
import { wrappers } from './wrap.js';

/** A subclass, a name or a property gives an error a meaning of its own. */
function hasMeaning(error: Error): boolean {
  return !attempt(
    () =>
      /^(Aggregate)?Error$/.test(lineageOf(error)[0].join()) &&
      error.name === baseOf(error) &&
      !('code' in error) &&
      Object.keys(error).every((key) => STANDARD_KEYS.includes(key)),
  );
}

function innerOf(error: Error): unknown {
  const members = membersOf(error);
  if (members.length > 1) return undefined;
  if (members.length && baseOf(error) === 'AggregateError') return members[0];
  const cause = tryRead(error, 'cause');
  return isError(cause) || wrappers.has(error) ? cause : undefined;
}

/**
 * The error inside its wrappers. By default, a wrapper is a plain `Error` with a `cause`, or a plain
 * `AggregateError` of one, with no name or property of its own. With `stopAt`, everything is peeled
 * until an error matches; if none does, the innermost is given.
 */
export function unwrap(error: unknown, stopAt?: ErrorMatcher): unknown {
  const stops = stopAt ? toTest(stopAt) : hasMeaning;
  const seen = new Set<unknown>();
  let current = error;
  while (isError(current) && !stops(current) && seen.size < MAX_ERRORS) {
    seen.add(current);
    const inner = innerOf(current);
    if (inner === undefined || inner === null || seen.has(inner)) break;
    current = inner;
  }
  return current;
}
