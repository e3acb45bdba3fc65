import { checkFunction, subjectOf } from '../arguments.js';
import { ConcurrencyError } from '../concurrency-error.js';
import type { NameOptions } from '../locks/lock.js';

export interface LazyOptions extends NameOptions {
  /** Keeps a failure until `reset`. By default the next `get` tries again. */
  readonly cacheFailure?: boolean | undefined;
}

export interface Lazy<T> {
  /** Runs the factory, unless it has run. @throws `LAZY_CYCLE` if the factory needs its own value. */
  get(): T;
  /** Forgets the value or failure. */
  reset(): void;
  readonly hasValue: boolean;
}

export type Outcome<T> = { readonly value: T } | { readonly error: unknown };

export function valueOf<T>(outcome: Outcome<T>): T {
  if ('error' in outcome) throw outcome.error;
  return outcome.value;
}

export function cycleError(subject: string, detail = ''): ConcurrencyError {
  return new ConcurrencyError('LAZY_CYCLE', `The factory of ${subject} needs that value${detail}`);
}

/** A value that is made on first use, once, even if it is `undefined`. */
export function lazy<T>(factory: () => T, { cacheFailure, name }: LazyOptions = {}): Lazy<T> {
  checkFunction(factory, 'lazy');
  // A reset swaps the slot, so a run that it interrupts fills one that nobody reads.
  let slot: { outcome?: Outcome<T> } = {};
  let isRunning = false;

  function make(into: typeof slot): T {
    if (isRunning) throw cycleError(subjectOf('lazy value', name));
    isRunning = true;
    try {
      return (into.outcome = { value: factory() }).value;
    } catch (error) {
      if (cacheFailure) into.outcome = { error };
      throw error;
    } finally {
      isRunning = false;
    }
  }

  return {
    get: () => (slot.outcome ? valueOf(slot.outcome) : make(slot)),
    reset: () => void (slot = {}),
    get hasValue() {
      return slot.outcome !== undefined && 'value' in slot.outcome;
    },
  };
}
