// Finds an object's members and their types by reflection.
import { isDate, isUrl } from '../kinds.js';
import type { UncheckedValueDescription } from './unchecked.js';

interface Property {
  readonly value: unknown;
  readonly writable: boolean;
}

export type Properties = ReadonlyMap<string, Property>;

/** A bundler turns a module into an object that has nothing but getters. */
function isBundledModule(target: object): boolean {
  const descriptors = Object.values(Object.getOwnPropertyDescriptors(target));
  const enumerables = descriptors.filter(({ enumerable }) => enumerable);
  return enumerables.length > 0 && enumerables.every((each) => each.get && !each.set);
}

/**
 * Returns own and inherited properties, those of the base class first. Only a module's getters are
 * run.
 */
export function publicMembers(target: object): Properties {
  const chain: object[] = [];
  for (let link: object | null = target; link; link = Reflect.getPrototypeOf(link)) {
    // The methods of EventEmitter are left out, like those of Object.
    const isEmitter = Object.hasOwn(link, 'setMaxListeners') && Object.hasOwn(link, 'once');
    if (link !== Object.prototype && link !== Function.prototype && !isEmitter) chain.unshift(link);
  }
  const isModule =
    typeof target === 'object' &&
    chain.length === 1 &&
    (Symbol.toStringTag in target || isBundledModule(target));
  const members = new Map<string, Property>();
  for (const owner of chain) {
    const functionKeys = typeof owner === 'function' ? ['length', 'name', 'prototype'] : [];
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (key.startsWith('_') || key in Object.prototype || key === 'toJSON') continue;
      const { value, writable = false } = Reflect.getOwnPropertyDescriptor(
        owner,
        key,
      ) as Partial<Property>;
      if (functionKeys.includes(key) && typeof value !== 'function') continue;
      members.set(
        key,
        isModule ? { value: Reflect.get(target, key), writable: false } : { value, writable },
      );
    }
  }
  return members;
}

export type Method = (...args: unknown[]) => unknown;

/** Whether the value is a function but not a class. Only a class has a read-only `prototype`. */
export const isMethod = (value: unknown): value is Method =>
  typeof value === 'function' &&
  Reflect.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false;

/** Returns the value's type, or `undefined` if a command line cannot express such a value. */
export function typeOfValue(value: unknown): UncheckedValueDescription | undefined {
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'boolean' || type === 'bigint')
    return { type };
  if (isDate(value)) return { type: 'date' };
  if (isUrl(value)) return { type: 'url' };
  if (!Array.isArray(value) || Array.isArray(value[0])) return undefined;
  const item = typeOfValue(value.length > 0 ? value[0] : '');
  return item && { ...item, list: true };
}
