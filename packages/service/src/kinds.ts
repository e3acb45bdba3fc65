// These also recognize a value of another realm, where `instanceof` fails. Under Jest or jsdom, that
// includes what Node's own modules create.
import { types } from 'node:util';

const tagOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice('[object '.length, -1);

export const isError = (value: unknown): value is Error =>
  // eslint-disable-next-line no-restricted-syntax -- An error need not be a native one.
  value instanceof Error || types.isNativeError(value) || tagOf(value) === 'DOMException';

export const isUrl = (value: unknown): value is URL =>
  value instanceof URL || tagOf(value) === 'URL';

export const isAbortSignal = (value: unknown): value is AbortSignal =>
  value instanceof AbortSignal || tagOf(value) === 'AbortSignal';
