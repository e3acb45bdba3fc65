// These also recognize a value of another realm, where `instanceof` fails. Under Jest or jsdom, that
// includes what Node's own modules create.

const tagOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice('[object '.length, -1);

export const isError = (value: unknown): value is Error =>
  // eslint-disable-next-line no-restricted-syntax -- Some subclasses have a tag of their own.
  value instanceof Error || ['Error', 'DOMException'].includes(tagOf(value));

export const isBytes = (value: unknown): value is Uint8Array =>
  value instanceof Uint8Array || tagOf(value) === 'Uint8Array';

export const isDate = (value: unknown): value is Date =>
  value instanceof Date || tagOf(value) === 'Date';

export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  value instanceof Map || tagOf(value) === 'Map';

export const isSet = (value: unknown): value is Set<unknown> =>
  value instanceof Set || tagOf(value) === 'Set';

export const isUrl = (value: unknown): value is URL =>
  value instanceof URL || tagOf(value) === 'URL';
