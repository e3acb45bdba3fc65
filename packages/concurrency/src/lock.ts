/// <reference lib="esnext.disposable" preserve="true" />
import type { WaitOptions } from './wait.js';

/** A held lock. Works with `using` and `await using`; a second release does nothing. */
export interface Guard extends Disposable {
  release(): void;
}

/** What every lock offers. None is re-entrant: a holder that asks again waits for itself. */
export interface Lock<G = Guard> {
  /** Holds the lock while `work` runs. The options limit the wait, not the work. */
  run<T>(work: () => T | PromiseLike<T>, options?: WaitOptions): Promise<T>;
  acquire(options?: WaitOptions): Promise<G>;
  /** Gives `undefined` if the lock is held. */
  tryAcquire(): Promise<G | undefined>;
}

export function createGuard(onRelease: () => void): Guard {
  let pending: (() => void) | undefined = onRelease;
  function release(): void {
    const action = pending;
    pending = undefined;
    action?.();
  }
  return { release, [Symbol.dispose]: release };
}

export async function runLocked<T>(
  lock: Lock,
  work: () => T | PromiseLike<T>,
  options: WaitOptions | undefined,
): Promise<T> {
  if (typeof work !== 'function') throw new TypeError('run takes a function, and calls it itself');
  const guard = await lock.acquire(options);
  try {
    return await work();
  } finally {
    guard.release();
  }
}
