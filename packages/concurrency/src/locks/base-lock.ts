import { checkFunction } from '../arguments.js';
import { hooks, type Resource } from '../hooks.js';
import { checkWait, promised, type WaitOptions } from '../waiting/wait.js';
import type { Guard } from './lock.js';

/** What sets one kind of lock apart. Its methods may throw; the options have been checked. */
export interface LockCore<G extends Guard = Guard, O = WaitOptions> extends Resource {
  take(options: O | undefined): Promise<G>;
  tryTake(options: O | undefined): G | undefined | Promise<G | undefined>;
  /** Marks the read side of a lock, which the write side includes. */
  readonly isShared?: boolean;
  /** How much of `capacity` a call asks for. Default 1. */
  weightOf?(options: O | undefined): number;
  /** Stands in for the plain call of `run`'s work. */
  use?<T>(guard: G, work: (...args: never[]) => T | PromiseLike<T>): Promise<T>;
}

/** The core of one of this package's locks. */
export let tryCoreOf: (lock: object) => LockCore | undefined;

/** The three methods of every lock, and the one place where the testing tools watch them. */
export class BaseLock<
  G extends Guard = Guard,
  O extends WaitOptions = WaitOptions,
  Args extends unknown[] = [],
> {
  readonly #core: LockCore<G, O>;

  static {
    tryCoreOf = (lock) => (#core in lock ? lock.#core : undefined);
  }

  /** @internal */
  constructor(core: LockCore<G, O>) {
    this.#core = core;
  }

  /** Holds the lock while `work` runs. The options limit the wait, not the work. */
  async run<T>(work: (...args: Args) => T | PromiseLike<T>, options?: O): Promise<T> {
    checkFunction(work, 'run');
    const core = this.#core;
    const guard = await this.#acquire(options, true);
    try {
      const call = work as () => T | PromiseLike<T>;
      return await (core.use ? core.use(guard, call) : call());
    } finally {
      guard.release();
      const scheduler = hooks.scheduler?.();
      if (scheduler) await scheduler.point(`has released ${core.describe()}`, Promise.resolve());
    }
  }

  /** Waits for the lock. Release the guard, or declare it with `using`. */
  acquire(options?: O): Promise<G> {
    return this.#acquire(options, false);
  }

  /** Gives `undefined` if `acquire` would have to wait. */
  tryAcquire(options?: Omit<O, keyof WaitOptions>): Promise<G | undefined> {
    const taking = promised(() => this.#core.tryTake(options as O | undefined));
    return this.#observe('tries', taking, options as O | undefined, false);
  }

  #acquire(options: O | undefined, isScoped: boolean): Promise<G> {
    try {
      checkWait(options);
      if (!hooks.detector && !hooks.scheduler) return this.#core.take(options);
      hooks.detector?.check(this.#core, this.#core.weightOf?.(options) ?? 1, options);
      return this.#observe('acquires', this.#core.take(options), options, isScoped);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #observe<R extends G | undefined>(
    verb: string,
    taking: Promise<R>,
    options: O | undefined,
    isScoped: boolean,
  ): Promise<R> {
    const core = this.#core;
    const scheduler = hooks.scheduler?.();
    if (scheduler) {
      // A run that is cut short must not leave a module's own lock held for the next run.
      const owned = taking.then((guard) => {
        if (guard) scheduler.atEnd(() => guard.release());
        return guard;
      });
      taking = scheduler.point(`${verb} ${core.describe()}`, owned);
    }
    // A semaphore's guard is often handed to other work, so who acquired it need not hold it.
    if (!hooks.detector || (core.capacity !== undefined && !isScoped)) return taking;
    return hooks.detector.track(core, core.weightOf?.(options) ?? 1, taking);
  }
}
