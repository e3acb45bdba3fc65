export { findCause } from './find-cause.js';
export { formatError } from './format-error.js';
export { rethrow, rethrowInner } from './rethrow.js';
export type { ErrorMatcher } from './matcher.js';
export { unwrap } from './unwrap.js';
export { wrap } from './wrap.js';
