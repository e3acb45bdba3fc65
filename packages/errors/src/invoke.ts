import { hideFrames } from './stack.js';

type Untyped = [args?: readonly unknown[]];

type ArgumentsOf<T, K> = K extends keyof T
  ? NonNullable<T[K]> extends (...args: infer A) => unknown
    ? [] extends A
      ? [args?: Readonly<A>]
      : [args: Readonly<A>]
    : Untyped
  : Untyped;

type ResultOf<T, K> = K extends keyof T
  ? NonNullable<T[K]> extends (...args: never[]) => infer R
    ? R
    : unknown
  : unknown;

/**
 * Calls a method by name. What it returns, throws or rejects with reaches the caller untouched.
 * Without such a method, throws a `TypeError` with the code `ERRORS_NO_SUCH_METHOD`.
 */
export function invoke<T, K extends PropertyKey>(
  target: T,
  name: K,
  ...args: ArgumentsOf<T, K>
): ResultOf<T, K>;
export function invoke(target: unknown, name: PropertyKey, args: unknown = []): unknown {
  if (!Array.isArray(args)) throw new TypeError('Expected an array of arguments');
  const method = (target as Record<PropertyKey, unknown> | undefined)?.[name];
  if (typeof method === 'function') return Reflect.apply(method, target, args) as unknown;
  const error = new TypeError(`Cannot invoke "${String(name)}": no such method`);
  throw hideFrames(Object.assign(error, { code: 'ERRORS_NO_SUCH_METHOD' }), invoke);
}
