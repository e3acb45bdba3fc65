import { checkFunction, checkInteger } from '../arguments.js';
import { hooks } from '../hooks.js';
import { BaseLock } from '../locks/base-lock.js';
import type { Guard, Lock } from '../locks/lock.js';
import type { WaitOptions } from '../waiting/wait.js';
import { SharedBlock, type SharedHandle } from './shared-block.js';
import { Slots } from './slots.js';

/** Each acquire reads every slot. */
const MOST_SLOTS = 1024;

/**
 * A lock among threads. After a holder's thread has ended, every acquire throws `LOCK_ABANDONED`,
 * until `tryRecover`.
 */
export class SharedLock extends BaseLock implements Lock {
  /** All of the lock's state. Other threads pass it, or a clone of the lock, to `from`. */
  readonly buffer: SharedArrayBuffer;
  readonly #slots: Slots;

  /** @internal */
  constructor(block: SharedBlock, kind: 'mutex' | 'semaphore') {
    const slots = new Slots(block, kind);
    super(slots);
    this.#slots = slots;
    this.buffer = block.buffer;
  }

  /** Blocks the thread until it has the lock. @throws `LOCK_REENTERED` if only this thread holds it. */
  acquireSync(options?: WaitOptions): Guard {
    hooks.detector?.check(this.#slots, 1, options);
    const guard = this.#slots.takeSync(options);
    hooks.detector?.trackNow(this.#slots, guard);
    return guard;
  }

  tryAcquireSync(): Guard | undefined {
    return this.#slots.attempt();
  }

  /** Blocks for the lock, and holds it while `work` runs. Async work needs `run`. */
  runSync<T>(work: () => T, options?: WaitOptions): T {
    checkFunction(work, 'runSync');
    const guard = this.acquireSync(options);
    try {
      const result = work();
      if (!(result instanceof Promise)) return result;
      throw new TypeError('runSync would release the lock before async work ends; use run');
    } finally {
      guard.release();
    }
  }

  /**
   * Takes over what ended threads held. Repair the data, then release the guard. Gives `undefined`
   * if nothing is abandoned, as when another thread came first.
   */
  tryRecover(): Guard | undefined {
    return this.#slots.tryRecover();
  }
}

/** Lets one holder in at a time, among all threads of the process. */
export class SharedMutex extends SharedLock {
  constructor();
  /** @internal */
  constructor(block: SharedBlock);
  constructor(block?: unknown) {
    super(SharedBlock.given(block, 'SharedMutex') ?? SharedBlock.create('SharedMutex', 4), 'mutex');
  }

  /** Opens a mutex that another thread made. */
  static from(handle: SharedHandle): SharedMutex {
    return new this(SharedBlock.open(handle, 'SharedMutex'));
  }
}

/** Lets up to `capacity` holders in, at most 1,024, among all threads of the process. */
export class SharedSemaphore extends SharedLock {
  constructor(capacity: number);
  /** @internal */
  constructor(block: SharedBlock);
  constructor(capacity: unknown) {
    const block = SharedBlock.given(capacity, 'SharedSemaphore');
    if (!block) checkInteger(capacity, "A shared semaphore's capacity", 1, MOST_SLOTS);
    super(block ?? SharedBlock.create('SharedSemaphore', 4 * (capacity as number)), 'semaphore');
  }

  /** Opens a semaphore that another thread made. */
  static from(handle: SharedHandle): SharedSemaphore {
    return new this(SharedBlock.open(handle, 'SharedSemaphore'));
  }
}
