import { tryRead } from './error-like.js';
import { addSite, captureSite, type AnyFunction } from './stack.js';

type Apply = (target: AnyFunction, self: unknown, args: unknown[]) => unknown;

/** A proxy keeps the function's `length`, by which Express and Mocha choose how to call it. */
function intercept<F extends AnyFunction>(target: F, apply: Apply): F {
  if (typeof target !== 'function') throw new TypeError('Expected a function');
  return new Proxy<F>(target, { apply });
}

function onRejection(result: unknown, note: (error: unknown) => void): unknown {
  // Calling `then` on a mere thenable, such as a query builder, would start its work.
  if (tryRead(result, Symbol.toStringTag) !== 'Promise') return result;
  // A handler on the same promise would silence a rejection that nobody else handles.
  const traced = (result as Promise<unknown>).catch((error: unknown) => {
    note(error);
    throw error;
  });
  // Such as `child`, on the promise of a promisified `exec`.
  return Object.assign(traced, Object.fromEntries(Object.entries(result as object)));
}

/** Wraps a function that gives a promise. A rejection's stack gains the site of the call. */
export function traceCalls<F extends AnyFunction>(action: F): F {
  return intercept(action, function traced(target, self, args) {
    const site = captureSite(traced);
    const result: unknown = Reflect.apply(target, self, args);
    return onRejection(result, (error) => addSite(error, 'called', site));
  });
}

/**
 * Wraps a callback where it is handed to a timer, an emitter or an I/O call. This site is added to
 * an error that the callback throws, rejects with, or is given as its first argument.
 */
export function traceCallback<F extends AnyFunction>(callback: F): F {
  const site = captureSite(traceCallback);
  const note = (error: unknown): void => addSite(error, 'scheduled', site);
  return intercept(callback, function traced(target, self, args) {
    note(args[0]);
    try {
      return onRejection(Reflect.apply(target, self, args), note);
    } catch (error) {
      note(error);
      throw error;
    }
  });
}
