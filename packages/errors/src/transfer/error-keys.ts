// Chooses the properties of an error that are serialized.
import { LEGACY_CAUSE_KEYS, tryCallMethod } from '../causes.js';
import { isError } from '../error-like.js';
import { tryRead } from '../safe-access.js';
import { INNER_ERROR_KEYS } from './payload.js';

/** These properties of an error are serialized even if they are inherited or not enumerable. */
export const ALWAYS_INCLUDED = ['code', 'errno', ...INNER_ERROR_KEYS];

/**
 * The output of a child process, which an error hides only to keep it out of logs. Other hidden
 * properties are not sent unasked, because HTTP clients hide their credentials in the same way.
 */
const OUTPUT_KEYS = ['stdout', 'stderr', 'output', 'all', 'results'];

export function outputKeysOf(error: object): string[] {
  return OUTPUT_KEYS.filter((key) => Object.hasOwn(error, key));
}

/** Getters of the class are not run here, as they are serialized anyway. */
export function legacyCauseKeysOf(error: object): string[] {
  return LEGACY_CAUSE_KEYS.filter(
    (key) => Object.hasOwn(error, key) && isError(tryRead(error, key)),
  );
}

/** Reads a property. For VError's methods `cause` and `errors`, it returns what they return. */
export function readErrorProperty(error: Record<string, unknown>, key: string): unknown {
  const value = error[key];
  const isMethod =
    typeof value === 'function' &&
    (key === 'cause' || key === 'errors') &&
    !Object.hasOwn(error, key);
  return isMethod ? tryCallMethod(error, key) : value;
}
