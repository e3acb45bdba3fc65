/** Getters and proxies can make up causes without end, so a search stops after this many. */
export const MAX_ERRORS = 1_000_000;

/** "Map" for a map of any realm. Throws for a revoked proxy. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** What is thrown can be a proxy or have getters, and their faults must not hide the first one. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function tryRead(target: unknown, key: PropertyKey): unknown {
  return attempt(() => (target as Record<PropertyKey, unknown> | undefined)?.[key]);
}

export function tryText(target: unknown, key: string): string | undefined {
  const value = tryRead(target, key);
  return typeof value === 'string' ? value : undefined;
}

/** Unlike an assignment, this runs no setter, `__proto__` included. */
export function define(target: object, key: string, value: unknown, enumerable: boolean): void {
  if (enumerable && !(key in target)) (target as Record<string, unknown>)[key] = value;
  else
    Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Also true for an error of another realm, such as a `vm` context, where `instanceof` fails. */
export function isError(value: unknown): value is Error {
  return !!attempt(() => value instanceof Error || /(Error|Exception)$/.test(tagOf(value)));
}

/** What an `AggregateError` holds, or any other error with a list named `errors`. */
export function membersOf(error: Error): readonly unknown[] {
  const errors = tryRead(error, 'errors');
  return attempt((): unknown[] => (Array.isArray(errors) ? errors.slice(0, MAX_ERRORS) : [])) ?? [];
}

/** The later and the earlier failure in a `SuppressedError`, native or as TypeScript makes it. */
export function suppressedPairOf(error: Error): readonly unknown[] {
  return tryRead(error, 'name') === 'SuppressedError'
    ? [tryRead(error, 'error'), tryRead(error, 'suppressed')]
    : [];
}
