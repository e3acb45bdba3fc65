import { checkFunction, subjectOf } from '../arguments.js';
import { detached, hooks, scheduled, type Resource } from '../hooks.js';
import { identityOf } from '../locks/identity.js';
import { WaitQueue } from '../waiting/wait-queue.js';
import { checkWait, promised, type WaitOptions } from '../waiting/wait.js';
import { cycleError, valueOf, type LazyOptions, type Outcome } from './lazy.js';

export interface AsyncLazyOptions<T> extends LazyOptions {
  /**
   * Each caller that finds no value runs the factory, and all get the first result. A failure
   * reaches its callers only when no other run is left that could succeed.
   */
  readonly race?: boolean | undefined;
  /** Gets each value that lost a race, to close it. What it throws is an unhandled rejection. */
  readonly onDiscard?: ((value: T) => unknown) | undefined;
}

export interface AsyncLazy<T> {
  /** Gives the value. The options end this caller's wait, never the run. */
  get(options?: WaitOptions): Promise<T>;
  /** Starts a run unless there is one, or a value. A failure goes only to callers of `get`. */
  prefetch(): void;
  /** Forgets the value or failure. A run under way still answers earlier callers, but no later one. */
  reset(): void;
  readonly hasValue: boolean;
}

/** Everything between two resets. */
class Era<T> {
  readonly waiters = new WaitQueue<T>();
  outcome: Outcome<T> | undefined;
  runs = 0;
}

/** A value that is loaded on first use, in one run that all callers share. */
export function asyncLazy<T>(
  factory: () => T | PromiseLike<T>,
  { cacheFailure, race, onDiscard, name }: AsyncLazyOptions<T> = {},
): AsyncLazy<T> {
  checkFunction(factory, 'asyncLazy');
  const subject = subjectOf('lazy value', name);
  const resource: Resource = {
    id: () => `lazy ${identityOf(resource)}`,
    describe: () => subject,
    isLazy: true,
  };
  let current = new Era<T>();
  // Only until the factory's first await: after that, it takes the detector to know who is asking.
  let isInFactory = false;

  function callFactory(): Promise<T> {
    isInFactory = true;
    const running = promised(factory);
    isInFactory = false;
    return running;
  }

  function start(era: Era<T>): void {
    era.runs++;
    void (hooks.detector?.load(resource, callFactory) ?? callFactory()).then(
      (value) => {
        era.runs--;
        if (era.outcome) return Object.is(value, valueOf(era.outcome)) || onDiscard?.(value);
        era.outcome = { value };
        return era.waiters.resolveAll(value);
      },
      (error: unknown) => {
        if (--era.runs > 0 || era.outcome) return;
        if (cacheFailure) era.outcome = { error };
        era.waiters.rejectAll(error);
      },
    );
  }

  function get(options: WaitOptions | undefined): T | Promise<T> {
    checkWait(options);
    const era = current;
    if (era.outcome) return valueOf(era.outcome);
    if (isInFactory) throw cycleError(subject);
    hooks.detector?.check(resource, 1, options);
    // Queued first, as the factory may abort this caller's signal before it returns.
    const waiting = era.waiters.wait(undefined, options, subject);
    if (race || era.runs === 0) start(era);
    return waiting;
  }

  const label = `gets ${subject}`;
  return {
    get: (options) =>
      scheduled(
        label,
        promised(() => get(options)),
      ),
    prefetch() {
      if (!current.outcome && current.runs === 0 && !isInFactory) detached(() => start(current));
    },
    reset: () => void (current = new Era()),
    get hasValue() {
      return current.outcome !== undefined && 'value' in current.outcome;
    },
  };
}
