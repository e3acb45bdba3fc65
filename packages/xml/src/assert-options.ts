/** A string in place of the options would otherwise be ignored without a word. */
export function assertOptions(options: unknown, user: string): void {
  if (typeof options === 'object' && options !== null) return;
  throw new TypeError(
    `The options of ${user} must be an object, not ${options === null ? 'null' : typeof options}`,
  );
}
