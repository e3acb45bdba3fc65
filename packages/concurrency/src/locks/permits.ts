import { WaitQueue } from '../waiting/wait-queue.js';
import type { WaitOptions } from '../waiting/wait.js';
import type { LockCore } from './base-lock.js';
import { identityOf } from './identity.js';
import { createGuard, type Guard } from './lock.js';

/** Permits handed out strictly in order of arrival. Every lock of the root entry is one of these. */
export class Permits {
  readonly #capacity: number;
  readonly #onIdle: (() => void) | undefined;
  readonly #waiters = new WaitQueue<Guard, number>(() => this.#serve());
  readonly #releaseOne = (): void => this.#release(1);
  #free: number;

  constructor(capacity: number, onIdle?: () => void) {
    this.#capacity = this.#free = capacity;
    this.#onIdle = onIdle;
  }

  get free(): number {
    return this.#free;
  }

  tryTake(weight: number): Guard | undefined {
    return this.#hasRoom(weight) ? this.#grant(weight) : undefined;
  }

  take(weight: number, options: WaitOptions | undefined, subject: string): Promise<Guard> {
    if (this.#hasRoom(weight)) return Promise.resolve(this.#grant(weight));
    return this.#waiters.wait(weight, options, subject);
  }

  #hasRoom(weight: number): boolean {
    return weight <= this.#free && this.#waiters.isEmpty;
  }

  #grant(weight: number): Guard {
    this.#free -= weight;
    return createGuard(weight === 1 ? this.#releaseOne : () => this.#release(weight));
  }

  #release(weight: number): void {
    this.#free += weight;
    this.#serve();
    if (this.#free === this.#capacity) this.#onIdle?.();
  }

  /** Permits pass straight to the waiters, so that no newcomer can slip in between. */
  #serve(): void {
    for (let waiter; (waiter = this.#waiters.peek()) && waiter.data <= this.#free;) {
      this.#waiters.resolve(waiter, this.#grant(waiter.data));
    }
  }
}

/** A lock that always takes the same number of permits. */
export class PermitCore implements LockCore {
  readonly #permits: Permits;
  readonly #weight: number;
  readonly #subject: string;
  readonly isShared: boolean;

  constructor(permits: Permits, weight: number, subject: string) {
    this.#permits = permits;
    this.#weight = weight;
    this.#subject = subject;
    this.isShared = weight < permits.free;
  }

  id(): string {
    return `local ${identityOf(this.#permits)}`;
  }

  describe(): string {
    return this.#subject;
  }

  take(options: WaitOptions | undefined): Promise<Guard> {
    return this.#permits.take(this.#weight, options, this.#subject);
  }

  tryTake(): Guard | undefined {
    return this.#permits.tryTake(this.#weight);
  }
}
