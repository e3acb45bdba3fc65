import { hideFrames } from './error-like.js';

/** A new error that says what was being done, with the untouched original as its `cause`. */
export function wrap(error: unknown, message: string): Error {
  if (typeof message !== 'string') throw new TypeError('wrap needs a message after the error');
  const wrapper = new Error(message, { cause: error });
  hideFrames(wrapper, wrap);
  return wrapper;
}
