import { hooks } from '../hooks.js';
import { Queue, type Place } from './queue.js';
import { checkMayWait, watchWait, type WaitOptions } from './wait.js';

interface Entry<T, D> {
  readonly data: D;
  readonly resolve: (value: T) => void;
  readonly reject: (reason: unknown) => void;
  readonly signal: AbortSignal | undefined;
  stopWatching: (() => void) | undefined;
}

type Waiter<T, D> = Place<Entry<T, D>>;

/** Promises of a `T` in order of arrival, each with some `D`. One that gives up leaves at once. */
export class WaitQueue<T, D = undefined> {
  readonly #queue = new Queue<Entry<T, D>>();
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
    return new Promise((resolve, reject) => {
      checkMayWait(options, subject);
      const signal = options?.signal;
      const waiter = this.#queue.push({ data, resolve, reject, signal, stopWatching: undefined });
      if (options || hooks.scheduler) this.#watch(waiter, options, subject);
    });
  }

  /** The next to be served. */
  peek(): Waiter<T, D> | undefined {
    for (;;) {
      const waiter = this.#queue.first;
      // An earlier listener on the same signal can get here before this waiter's own has run.
      if (!waiter?.value.signal?.aborted) return waiter;
      this.reject(waiter, waiter.value.signal.reason);
    }
  }

  resolve(waiter: Waiter<T, D>, value: T): void {
    this.#remove(waiter).resolve(value);
  }

  reject(waiter: Waiter<T, D>, reason: unknown): void {
    this.#remove(waiter).reject(reason);
    this.#onReject?.(waiter.value.data);
  }

  resolveAll(value: T): void {
    for (let waiter; (waiter = this.peek());) this.resolve(waiter, value);
  }

  rejectAll(reason: unknown): void {
    for (let waiter; (waiter = this.peek());) this.reject(waiter, reason);
  }

  #watch(waiter: Waiter<T, D>, options: WaitOptions | undefined, subject: string): void {
    waiter.value.stopWatching = watchWait(options, subject, (reason) => {
      this.reject(waiter, reason);
      this.#onGiveUp?.();
    });
  }

  #remove(waiter: Waiter<T, D>): Entry<T, D> {
    this.#queue.remove(waiter);
    waiter.value.stopWatching?.();
    return waiter.value;
  }
}
