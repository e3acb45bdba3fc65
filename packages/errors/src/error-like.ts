import { attempt, tryRead } from './safe-access.js';

/** The most errors that a search visits. Getters and proxies can produce new causes forever. */
export const MAX_ERRORS = 1_000_000;

/** Returns a value's string tag, such as "Map" for a map of any realm. Throws for a revoked proxy. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Also true for an error of another realm, such as a `vm` context, where `instanceof` fails. */
export function isError(value: unknown): value is Error {
  // eslint-disable-next-line no-restricted-syntax -- Some subclasses have a tag of their own.
  return attempt(() => value instanceof Error || /(Error|Exception)$/.test(tagOf(value))) ?? false;
}

interface SuppressedPair {
  /** The later failure. */
  readonly thrown: unknown;
  /** The earlier failure, which the later one replaced. */
  readonly suppressed: unknown;
}

/** Returns the two failures in a `SuppressedError`, be it a native one or TypeScript's substitute. */
export function tryReadSuppressedPair(error: Error): SuppressedPair | undefined {
  if (tryRead(error, 'name') !== 'SuppressedError') return undefined;
  return { thrown: tryRead(error, 'error'), suppressed: tryRead(error, 'suppressed') };
}
