import { legacyCausesOf, membersOf } from './causes.js';
import { classChainOf } from './class-chain.js';
import { isError, MAX_ERRORS } from './error-like.js';
import { toPredicate, type ErrorMatcher } from './matcher.js';
import { tryRead } from './safe-access.js';
import { STANDARD_KEYS } from './transfer/payload.js';
import { createdByWrap } from './wrap.js';

function isPlainError(error: Error): boolean {
  const { customNames, builtInName } = classChainOf(error);
  return (
    customNames.length === 0 &&
    (builtInName === 'Error' || builtInName === 'AggregateError') &&
    error.name === builtInName &&
    !('code' in error) &&
    Object.keys(error).every((key) => STANDARD_KEYS.includes(key))
  );
}

/** An error with a subclass, a name or a property of its own is more than a wrapper. */
function hasOwnMeaning(error: Error): boolean {
  try {
    return !isPlainError(error);
  } catch {
    // An error that cannot be examined is kept.
    return true;
  }
}

function tryGetInner(error: Error, followsLegacy: boolean): unknown {
  const members = membersOf(error);
  if (members.length > 1) return undefined;
  if (members.length === 1 && classChainOf(error).builtInName === 'AggregateError') {
    return members[0];
  }
  const cause = tryRead(error, 'cause');
  if (isError(cause) || createdByWrap.has(error)) return cause;
  return followsLegacy ? legacyCausesOf(error)[0] : undefined;
}

/**
 * Returns the error inside its wrappers. By default, a wrapper is a plain `Error` with a `cause`, or
 * a plain `AggregateError` with one member, that has no name or property of its own. With `stopAt`,
 * every layer is removed until an error matches, also by the conventions of older libraries, such as
 * `cause()` and `originalError`. If none matches, the innermost error is returned.
 */
export function unwrap(error: unknown, stopAt?: ErrorMatcher): unknown {
  const shouldStop = stopAt ? toPredicate(stopAt) : hasOwnMeaning;
  const seen = new Set<unknown>();
  let current = error;
  while (isError(current) && !shouldStop(current) && seen.size < MAX_ERRORS) {
    seen.add(current);
    const inner = tryGetInner(current, Boolean(stopAt));
    if (inner === undefined || inner === null || seen.has(inner)) break;
    current = inner;
  }
  return current;
}
