import { hideFrames } from './stack.js';

/** Their causes were thrown. Another error's cause that is no error is only data about it. */
export const wrappers = new WeakSet<Error>();

/** A new error that says what was being done, with the untouched original as its `cause`. */
export function wrap(error: unknown, message: string): Error {
  if (typeof message !== 'string') throw new TypeError('Expected an error and a message');
  const wrapper = hideFrames(new Error(message, { cause: error }), wrap);
  wrappers.add(wrapper);
  return wrapper;
}
