import { createGuard, runLocked, type Guard, type Lock } from './lock.js';
import { Queue } from './queue.js';
import { checkWait, watchWait, type WaitOptions } from './wait.js';

/** Lets one async task of this thread in at a time: first come, first served. */
export class Mutex implements Lock {
  #held = false;
  readonly #waiters = new Queue<(guard: Guard) => void>();

  run<T>(work: () => T | PromiseLike<T>, options?: WaitOptions): Promise<T> {
    return runLocked(this, work, options);
  }

  acquire(options: WaitOptions = {}): Promise<Guard> {
    return new Promise((resolve, reject) => {
      checkWait(options);
      if (!this.#held) return resolve(this.#take());
      const place = this.#waiters.push((guard) => {
        stopWatching();
        resolve(guard);
      });
      const stopWatching = watchWait(options, 'a mutex', (reason) => {
        this.#waiters.remove(place);
        reject(reason);
      });
    });
  }

  tryAcquire(): Promise<Guard | undefined> {
    return Promise.resolve(this.#held ? undefined : this.#take());
  }

  #take(): Guard {
    this.#held = true;
    return createGuard(() => {
      // The lock passes straight to the next waiter, so that no newcomer can slip in between.
      const grant = this.#waiters.shift();
      if (grant) grant(this.#take());
      else this.#held = false;
    });
  }
}
