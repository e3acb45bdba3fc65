/** Also true for an error of another realm, such as a `vm` context, where `instanceof` fails. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}

export function membersOf(error: Error): readonly unknown[] {
  return 'errors' in error && Array.isArray(error.errors) ? error.errors : [];
}

/** Starts an error's stack at the caller of `helper`, on engines that can. */
export function hideFrames(error: object, helper: (...args: never[]) => unknown): void {
  Error.captureStackTrace?.(error, helper);
}
