// `instanceof` cannot be used: under Jest, Node's own errors come from another realm than this code.
import { types } from 'node:util';

export const isError = (value: unknown): value is NodeJS.ErrnoException =>
  types.isNativeError(value);

export const isTypeError = (value: unknown): value is TypeError =>
  isError(value) && value.name === 'TypeError';
