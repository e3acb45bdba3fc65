// Sees a promise's rejection without replacing the promise and without handling it. A handler of our
// own would hide an unhandled rejection, and would start the work of a lazy promise. So the promise
// gets one more prototype, whose methods pass the error to the observers just before they pass it to
// the caller's handler. An own `then` would do the same, but makes V8 slow down every other promise.
import { attempt } from './safe-access.js';
import { MAX_SITES } from './stack.js';

export type Observer = (error: unknown) => void;

type Handler = ((value: unknown) => unknown) | null | undefined;

const observersByPromise = new WeakMap<object, readonly Observer[]>();
const observingPrototypes = new WeakMap<object, object>();

function observed(promise: object, onRejected: Handler): Handler {
  return (error) => {
    for (const observe of observersByPromise.get(promise) ?? []) observe(error);
    if (typeof onRejected === 'function') return onRejected(error);
    throw error;
  };
}

function defineMethod(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

function createObservingPrototype(base: Promise<unknown>): object {
  const prototype = Object.create(base) as object;
  defineMethod(prototype, 'then', function (this: object, onValue: Handler, onError: Handler) {
    return base.then.call(this, onValue, observed(this, onError));
  });
  // A subclass's `catch` need not call `then`. One that takes filters, as Bluebird's does, ends with
  // the handler.
  defineMethod(prototype, 'catch', function (this: object, ...args: Handler[]) {
    const onError = observed(this, args.pop());
    return base.catch.apply(this, [...args, onError] as [Handler]);
  });
  if (base.constructor === Promise) {
    // `await` calls `then` only if the constructor is not `Promise` itself.
    class StandIn extends Promise<unknown> {}
    const constructor = Object.defineProperties(StandIn, {
      name: { value: 'Promise' },
      [Symbol.species]: { value: Promise },
    });
    defineMethod(prototype, 'constructor', constructor);
  }
  return prototype;
}

/** Calls `observe` with the promise's rejection when a handler gets it. A frozen promise is left alone. */
export function observeRejection(promise: object, observe: Observer): void {
  attempt(() => {
    const earlier = observersByPromise.get(promise);
    if (!earlier) {
      const base = Object.getPrototypeOf(promise) as Promise<unknown>;
      const prototype = observingPrototypes.get(base) ?? createObservingPrototype(base);
      observingPrototypes.set(base, prototype);
      Object.setPrototypeOf(promise, prototype);
    }
    // A cached promise can be returned any number of times.
    observersByPromise.set(promise, [...(earlier ?? []), observe].slice(-MAX_SITES));
  });
}
