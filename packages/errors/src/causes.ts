// Finds the errors inside an error, by the standard properties and by those of older libraries.
import { isError, MAX_ERRORS } from './error-like.js';
import { attempt, tryRead } from './safe-access.js';

/**
 * Where libraries kept a cause before `cause` was standard. The names have other uses too, so a value
 * counts only if it is an error. `jse_cause` is what remains of a VError that has lost its class.
 */
export const LEGACY_CAUSE_KEYS = [
  'jse_cause',
  'originalError',
  'original',
  'parent',
  'innerError',
  'innerException',
  'inner',
  'nested',
];

/** Calls VError's `cause()` or `errors()`. A function that is an own property is data, and is not called. */
export function tryCallMethod(error: object, key: 'cause' | 'errors'): unknown {
  return attempt((): unknown => {
    const method: unknown = Reflect.get(error, key);
    return typeof method === 'function' && !Object.hasOwn(error, key)
      ? method.call(error)
      : undefined;
  });
}

/** The result may have holes. */
function toMembers(list: unknown): readonly unknown[] {
  return attempt((): unknown[] => (Array.isArray(list) ? list.slice(0, MAX_ERRORS) : [])) ?? [];
}

/** Returns the members of an `AggregateError`, or of any other error with an `errors` array. */
export function standardMembersOf(error: Error): readonly unknown[] {
  return toMembers(tryRead(error, 'errors'));
}

/** Also returns the members of VError's `MultiError`. */
export function membersOf(error: Error): readonly unknown[] {
  return toMembers(tryCallMethod(error, 'errors') ?? tryRead(error, 'errors'));
}

export function legacyCausesOf(error: Error): Error[] {
  const values = LEGACY_CAUSE_KEYS.map((key) => tryRead(error, key));
  return [tryCallMethod(error, 'cause'), ...values].filter(isError);
}

/** Returns the value of `cause` if there is one, and else a cause by an older convention. */
export function causeOf(error: Error): unknown {
  const cause = tryRead(error, 'cause');
  const isMethod = typeof cause === 'function' && !attempt(() => Object.hasOwn(error, 'cause'));
  const standard = isMethod ? undefined : cause;
  return standard ?? legacyCausesOf(error)[0] ?? standard;
}
