// The parts of the format that the writer and the reader share. docs/errors/payloads.md describes it.

/** Any value inside a `SerializedError`. It is plain JSON. */
export type SerializedValue =
  string | number | boolean | null | SerializedValue[] | { [key: string]: SerializedValue };

export type SerializedObject = { [key: string]: SerializedValue };

/** A thrown value as plain JSON. Keys that start with a single `$` belong to the format. */
export type SerializedError = { [key: string]: SerializedValue } & {
  name?: string;
  message?: string;
  stack?: string;
};

/** These properties are always transferred as strings, whatever the error or the payload holds. */
export const TEXT_KEYS = ['name', 'message', 'stack'];

/** The properties in which an error holds other errors. */
export const INNER_ERROR_KEYS = ['cause', 'errors', 'error', 'suppressed'];

/** The properties that are not enumerable on a built-in error. */
export const STANDARD_KEYS = [...TEXT_KEYS, ...INNER_ERROR_KEYS];

/**
 * Marks an entry of `$enumerable` as a property that was not enumerable. The mark has no key of its own,
 * because a reader that does not know a key would restore it as a property.
 */
export const NOT_ENUMERABLE = '!';

// The placeholders for values that are left out.
export const TOO_DEEP = '[cut: maxDepth]';
export const TOO_BIG = '[cut: maxSize]';
export const UNREADABLE = '[unreadable]';

const METADATA_KEYS = ['$classes', '$enumerable', '$refs'];

/** Many JSON parsers refuse a `__proto__` key, and assigning it would set the prototype. */
function needsEscape(key: string): boolean {
  return key.startsWith('$') || key === '__proto__';
}

export function escapeKey(key: string): string {
  return needsEscape(key) ? `$${key}` : key;
}

/** Reverses `escapeKey`. Returns `undefined` for a key that holds the format's own metadata. */
export function tryUnescapeKey(key: string): string | undefined {
  if (!key.startsWith('$')) return key;
  if (METADATA_KEYS.includes(key)) return undefined;
  const unescaped = key.slice(1);
  return needsEscape(unescaped) ? unescaped : key;
}
