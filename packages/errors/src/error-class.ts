export type ErrorClass<T = Error> = abstract new (...args: never[]) => T;

const BUILT_IN =
  /^((Eval|Range|Reference|Syntax|Type|URI|Aggregate|Suppressed)?Error|DOMException)$/;

export function isErrorClass(value: unknown): boolean {
  return 'message' in Object((value as ErrorClass | undefined)?.prototype);
}

/** This realm's built-in error class of that name. No other global can be reached. */
export function tryBuiltIn(name: unknown): ErrorClass | undefined {
  return typeof name === 'string' && BUILT_IN.test(name)
    ? (globalThis as unknown as Record<string, ErrorClass>)[name]
    : undefined;
}

/**
 * The names of an error's classes, from its own up to the nearest built-in one; and what those
 * classes compute in getters, often from private fields.
 */
export type Lineage = readonly [names: readonly string[], getters: readonly string[]];

/** A proxy can make up prototypes without end. */
export const MAX_CLASSES = 100;

/** By prototype; and by error, for a restored one whose own class is not known here. */
export const lineages = new WeakMap<object, Lineage>();

function readLineage(prototype: object | null): Lineage {
  const names: string[] = [];
  const getters: string[] = [];
  for (let each = prototype; each && names.length < MAX_CLASSES;) {
    const name = String(each.constructor?.name);
    // A library's own "SyntaxError" is not the built-in one. In another realm, only names can tell.
    if (each instanceof Object ? each === tryBuiltIn(name)?.prototype : BUILT_IN.test(name)) {
      return [[...names, name], getters];
    }
    names.push(name);
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(each))) {
      if (property.get) getters.push(key);
    }
    each = Object.getPrototypeOf(each) as object | null;
  }
  return [[...names, 'Error'], getters];
}

export function lineageFrom(prototype: object): Lineage {
  return lineages.get(prototype) ?? lineages.set(prototype, readLineage(prototype)).get(prototype)!;
}

export function lineageOf(error: object): Lineage {
  // An error can have lost its prototype.
  return (
    lineages.get(error) ??
    lineageFrom((Object.getPrototypeOf(error) as object | null) ?? Error.prototype)
  );
}

/** The name of the nearest built-in class. */
export function baseOf(error: object): string | undefined {
  return lineageOf(error)[0].at(-1);
}
