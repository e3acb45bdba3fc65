type Untouched =
  | ((...args: never[]) => unknown)
  | (abstract new (...args: never[]) => unknown)
  | ArrayBufferView
  | RegExp
  | Promise<unknown>;

/** What `deepFreeze` gives. */
export type DeepReadonly<T> = T extends
  string | number | boolean | bigint | symbol | Untouched | Date
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<DeepReadonly<K>, DeepReadonly<V>>
    : T extends ReadonlySet<infer V>
      ? ReadonlySet<DeepReadonly<V>>
      : T extends object
        ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
        : T;

/**
 * Freezes a value in place, with all that it holds, cycles included. The methods that change a
 * `Map`, `Set` or `Date` then throw. Functions, bytes, regular expressions, promises, private
 * fields and what getters give are left as they are.
 */
export function deepFreeze<const T>(value: T): DeepReadonly<T> {
  // A Set visits what is added while it is read, so depth costs no stack.
  const found = new Set<object>();
  function add(each: unknown): void {
    if (typeof each !== 'object' || each === null) return;
    // Bytes cannot be frozen, and the other two write to themselves while in use.
    if (ArrayBuffer.isView(each) || each instanceof RegExp || each instanceof Promise) return;
    found.add(each);
  }
  add(value);
  for (const object of found) {
    for (const key of Reflect.ownKeys(object)) {
      add(Object.getOwnPropertyDescriptor(object, key)?.value);
    }
    if (object instanceof Map || object instanceof Set) {
      for (const entry of object.entries()) entry.forEach(add);
      refuse(object, /^(set|add|delete|clear|getOrInsert.*)$/, object instanceof Map ? Map : Set);
    } else if (object instanceof Date) {
      refuse(object, /^set/, Date);
    }
    Object.freeze(object);
  }
  return value as DeepReadonly<T>;
}

/** `Object.freeze` does not reach the inner state of these. */
function refuse(object: object, methods: RegExp, kind: { prototype: object }): void {
  for (const name of Object.getOwnPropertyNames(kind.prototype)) {
    if (methods.test(name)) Reflect.defineProperty(object, name, { value: throwFrozen });
  }
}

function throwFrozen(): never {
  throw new TypeError('Cannot change a frozen Map, Set or Date');
}
