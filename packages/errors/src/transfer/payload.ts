// What both directions agree on. docs/error-payloads.md describes the format.

export type Json = string | number | boolean | null | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

/** Plain JSON. Keys that start with one `$` are the format's own. */
export type SerializedError = JsonObject & { name?: string; message?: string; stack?: string };

/** Always strings, whatever the error or the payload holds. */
export const TEXT_KEYS = ['name', 'message', 'stack'];

/** Where errors hold other errors. */
export const LINK_KEYS = ['cause', 'errors', 'error', 'suppressed'];

/** Not enumerable on a built-in error. */
export const STANDARD_KEYS = [...TEXT_KEYS, ...LINK_KEYS];

export const TOO_DEEP = '[cut: maxDepth]';
export const TOO_BIG = '[cut: maxSize]';
export const UNREADABLE = '[unreadable]';

/** Many JSON parsers refuse a `__proto__` key, and assigning it would set the prototype. */
export function escapeKey(key: string): string {
  return key[0] === '$' || key === '__proto__' ? `$${key}` : key;
}

/** Gives `undefined` for the keys that an error's payload uses for itself. */
export function tryUnescapeKey(key: string): string | undefined {
  if (key[0] !== '$') return key;
  if (/^.(classes|enumerable|refs)$/.test(key)) return undefined;
  return key.replace(/^.(?=\$|__proto__$)/, '');
}
