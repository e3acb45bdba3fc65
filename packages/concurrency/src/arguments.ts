export function checkFunction(value: unknown, taker: string): void {
  if (typeof value !== 'function') {
    throw new TypeError(`${taker} takes a function, and calls it itself`);
  }
}

export function checkInteger(
  value: unknown,
  name: string,
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): void {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return;
  const isOpen = most === Number.MAX_SAFE_INTEGER && least >= 0 && !((value as number) > most);
  const range = isOpen ? `, ${least} or more` : ` from ${least} to ${most}`;
  throw new RangeError(`${name} must be a whole number${range}; got ${show(value)}`);
}

export function checkDuration(value: unknown, name: string): void {
  if (typeof value === 'number' && value >= 0) return;
  throw new RangeError(`${name} must be a number, zero or more; got ${show(value)}`);
}

/** Any value as a few words. Never runs the value's own code. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** "a mutex", or `the mutex "orders"`. */
export function subjectOf(kind: string, name: string | undefined): string {
  if (name !== undefined) return `the ${kind} ${show(name)}`;
  return `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}`;
}
