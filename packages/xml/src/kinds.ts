// These also recognize a value of another realm, where `instanceof` fails. Under Jest or jsdom, that
// includes what Node's own modules create.

/** Returns a name for a value's type, such as "Promise" or "ArrayBuffer". */
export const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice('[object '.length, -1);

export const isError = (value: unknown): value is Error =>
  // eslint-disable-next-line no-restricted-syntax -- Some subclasses have a tag of their own.
  value instanceof Error || ['Error', 'DOMException'].includes(kindOf(value));

export const isDate = (value: unknown): value is Date =>
  value instanceof Date || kindOf(value) === 'Date';

export const isPromise = (value: unknown): value is Promise<unknown> =>
  value instanceof Promise || kindOf(value) === 'Promise';
