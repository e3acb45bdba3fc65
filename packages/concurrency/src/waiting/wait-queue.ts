import { hooks } from '../hooks.js';
import { Queue, type Linked } from './queue.js';
import { timeoutError, watchWait, type WaitOptions } from './wait.js';

interface Waiter<T, D> extends Linked<Waiter<T, D>> {
  readonly data: D;
  readonly resolve: (value: T) => void;
  readonly reject: (reason: unknown) => void;
  readonly signal: AbortSignal | undefined;
  stopWatching: (() => void) | undefined;
}

/** Promises of a `T` in order of arrival, each with some `D`. One that gives up leaves at once. */
export class WaitQueue<T, D = undefined> {
  readonly #queue = new Queue<Waiter<T, D>>();
  readonly #onGiveUp: (() => void) | undefined;
  readonly #onReject: ((data: D) => void) | undefined;

  /** `onGiveUp` may serve those behind. `onReject` can run in the middle of that, so it may not. */
  constructor(onGiveUp?: () => void, onReject?: (data: D) => void) {
    this.#onGiveUp = onGiveUp;
    this.#onReject = onReject;
  }

  get isEmpty(): boolean {
    return this.#queue.first === undefined;
  }

  /** The options must have been checked. */
  wait(data: D, options: WaitOptions | undefined, subject: string): Promise<T> {
    if (options?.timeoutMs === 0) return Promise.reject(timeoutError(0, subject));
    let resolve!: Waiter<T, D>['resolve'];
    let reject!: Waiter<T, D>['reject'];
    const promise = new Promise<T>((onValue, onError) => {
      resolve = onValue;
      reject = onError;
    });
    const signal = options?.signal;
    const waiter = this.#queue.push({
      data,
      resolve,
      reject,
      signal,
      stopWatching: undefined,
      previous: undefined,
      next: undefined,
    });
    if (options || hooks.scheduler) this.#watch(waiter, options, subject);
    return promise;
  }

  /** The next to be served. */
  peek(): Waiter<T, D> | undefined {
    for (;;) {
      const waiter = this.#queue.first;
      // An earlier listener on the same signal can get here before this waiter's own has run.
      if (!waiter?.signal?.aborted) return waiter;
      this.reject(waiter, waiter.signal.reason);
    }
  }

  resolve(waiter: Waiter<T, D>, value: T): void {
    this.#remove(waiter).resolve(value);
  }

  reject(waiter: Waiter<T, D>, reason: unknown): void {
    this.#remove(waiter).reject(reason);
    this.#onReject?.(waiter.data);
  }

  resolveAll(value: T): void {
    for (let waiter; (waiter = this.peek());) this.resolve(waiter, value);
  }

  rejectAll(reason: unknown): void {
    for (let waiter; (waiter = this.peek());) this.reject(waiter, reason);
  }

  #watch(waiter: Waiter<T, D>, options: WaitOptions | undefined, subject: string): void {
    waiter.stopWatching = watchWait(options, subject, (reason) => {
      this.reject(waiter, reason);
      this.#onGiveUp?.();
    });
  }

  #remove(waiter: Waiter<T, D>): Waiter<T, D> {
    this.#queue.remove(waiter);
    waiter.stopWatching?.();
    return waiter;
  }
}
