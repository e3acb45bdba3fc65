import type { ErrorMatcher } from './matcher.js';
import { addSite, captureSite } from './stack.js';
import { unwrap } from './unwrap.js';

/** Throws the very same value. An error's stack stays whole, and this call's site follows it. */
export function rethrow(error: unknown): never {
  addSite(error, 'rethrown', captureSite(rethrow));
  throw error;
}

/** Like `rethrow`, for the error that `unwrap` finds. */
export function rethrowInner(error: unknown, stopAt?: ErrorMatcher): never {
  const inner = unwrap(error, stopAt);
  addSite(inner, 'rethrown', captureSite(rethrowInner));
  throw inner;
}
