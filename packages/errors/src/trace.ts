import { tagOf } from './error-like.js';
import { observeRejection, type Observer } from './observe-rejection.js';
import { tryRead } from './safe-access.js';
import { addSite, captureSite, type AnyFunction } from './stack.js';

type Apply = (target: AnyFunction, self: unknown, args: unknown[]) => unknown;

/** A proxy keeps the function's `length`, which Express and Mocha use to decide how to call it. */
function intercept<F extends AnyFunction>(target: F, apply: Apply): F {
  if (typeof target !== 'function') throw new TypeError('Expected a function');
  return new Proxy<F>(target, { apply });
}

/** Any other thenable, such as a query builder, may give `then` a meaning of its own. */
const isPromise = (value: unknown): value is Promise<unknown> =>
  tryRead(value, Symbol.toStringTag) === 'Promise';

/** Whether a promise has nothing that a new one would lack: no subclass and no property. */
function isPlainPromise(promise: object): boolean {
  // The name also matches another realm's class, and a promise that `traceCalls` has returned.
  return (
    promise.constructor?.name === 'Promise' && Object.getOwnPropertyNames(promise).length === 0
  );
}

/** Returns a new promise, whose rejection has been annotated even if nobody handles it. */
function derive(promise: Promise<unknown>, annotate: Observer): Promise<unknown> {
  return promise.catch((error: unknown) => {
    annotate(error);
    throw error;
  });
}

/**
 * Wraps a function that returns a promise. The site of the call is added to a rejection's stack.
 * The wrapper returns what the function returned, and neither starts its work nor handles it.
 */
export function traceCalls<F extends (...args: never[]) => unknown>(action: F): F {
  return intercept(action, function traced(target, self, args) {
    const site = captureSite(traced);
    const result: unknown = Reflect.apply(target, self, args);
    if (!isPromise(result)) return result;
    const annotate = (error: unknown): void => addSite(error, 'called', site);
    // Nobody else has seen an async function's promise, so a new one can take its place.
    if (tagOf(target) === 'AsyncFunction') return derive(result, annotate);
    observeRejection(result, annotate);
    return result;
  });
}

/**
 * Wraps a callback where it is handed to a timer, an emitter or an I/O call. This site is added to
 * an error that the callback throws, rejects with, or receives as its first argument.
 */
export function traceCallback<F extends (...args: never[]) => unknown>(callback: F): F {
  const site = captureSite(traceCallback);
  const annotate = (error: unknown): void => addSite(error, 'scheduled', site);
  return intercept(callback, function traced(target, self, args) {
    annotate(args[0]);
    try {
      const result: unknown = Reflect.apply(target, self, args);
      if (!isPromise(result)) return result;
      // A timer or an emitter drops the promise, so its rejection usually gets no handler.
      if (isPlainPromise(result)) return derive(result, annotate);
      observeRejection(result, annotate);
      return result;
    } catch (error) {
      annotate(error);
      throw error;
    }
  });
}
