import { isDate, isMap, isPromise, isRegExp, isSet } from '../kinds.js';

/** The type that `deepFreeze` returns: `T` with every property, element and entry read-only. */
export type DeepReadonly<T> = T extends
  | string
  | number
  | boolean
  | bigint
  | symbol
  | ((...args: never[]) => unknown)
  | (abstract new (...args: never[]) => unknown)
  | ArrayBufferView
  | RegExp
  | Promise<unknown>
  | Date
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<DeepReadonly<K>, DeepReadonly<V>>
    : T extends ReadonlySet<infer V>
      ? ReadonlySet<DeepReadonly<V>>
      : T extends object
        ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
        : T;

/**
 * Freezes a value and everything that it contains, in place. Cycles are allowed. The methods that
 * change a `Map`, `Set` or `Date` then throw. Functions, byte arrays, regular expressions,
 * promises, private fields and the results of getters are left unchanged.
 */
export function deepFreeze<const T>(value: T): DeepReadonly<T> {
  // A loop over a Set also visits the items added during the loop, so deep values need no
  // recursion.
  const found = new Set<object>();
  function add(each: unknown): void {
    if (typeof each !== 'object' || each === null) return;
    // Byte arrays cannot be frozen. Regular expressions and promises are written to while in use.
    if (ArrayBuffer.isView(each) || isRegExp(each) || isPromise(each)) return;
    found.add(each);
  }
  add(value);
  for (const object of found) {
    for (const key of Reflect.ownKeys(object)) {
      add(Object.getOwnPropertyDescriptor(object, key)?.value);
    }
    if (isMap(object) || isSet(object)) {
      for (const entry of object.entries()) entry.forEach(add);
      const { prototype } = isMap(object) ? Map : Set;
      disableMethods(object, /^(set|add|delete|clear|getOrInsert.*)$/, prototype);
    } else if (isDate(object)) {
      disableMethods(object, /^set/, builtInPrototypeOf(object));
    }
    Object.freeze(object);
  }
  return value as DeepReadonly<T>;
}

/** The global `Date` cannot tell this, because a fake clock replaces it. */
function builtInPrototypeOf(date: Date): object {
  let found: object = date;
  for (let owner: object | null = date; owner; owner = Reflect.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, 'setTime')) found = owner;
  }
  return found;
}

/** Makes the matching methods throw, as `Object.freeze` does not protect the state they change. */
function disableMethods(object: object, methods: RegExp, prototype: object): void {
  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (methods.test(name)) Reflect.defineProperty(object, name, { value: throwFrozen });
  }
}

function throwFrozen(): never {
  throw new TypeError('Cannot change a frozen Map, Set or Date');
}
