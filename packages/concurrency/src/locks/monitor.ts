import { subjectOf } from '../arguments.js';
import { ConcurrencyError } from '../concurrency-error.js';
import { scheduled } from '../hooks.js';
import { WaitQueue } from '../waiting/wait-queue.js';
import { checkMayWait, checkWait, type WaitOptions } from '../waiting/wait.js';
import { BaseLock, type LockCore } from './base-lock.js';
import { identityOf } from './identity.js';
import { createGuard, type Guard, type Lock, type NameOptions } from './lock.js';
import { Permits } from './permits.js';

/** One stay in the monitor. It gives up its permit for each `wait`, and gets another. */
interface Stay {
  permit: Guard;
  isOver: boolean;
}

class MonitorCore implements LockCore {
  readonly #permits = new Permits(1);
  readonly #sleepers = new WaitQueue<{ readonly returning: Promise<Guard> }, Stay>();
  readonly #subject: string;
  #current: Stay | undefined;

  constructor(subject: string) {
    this.#subject = subject;
  }

  id(): string {
    return `local ${identityOf(this)}`;
  }

  describe(): string {
    return this.#subject;
  }

  async take(options: WaitOptions | undefined): Promise<Guard> {
    return this.#enter(await this.#permits.take(1, options, this.#subject));
  }

  tryTake(): Guard | undefined {
    const permit = this.#permits.tryTake(1);
    return permit && this.#enter(permit);
  }

  async wait(options: WaitOptions | undefined): Promise<void> {
    const stay = this.#holder('wait on');
    const subject = `a pulse of ${this.#subject}`;
    checkWait(options);
    checkMayWait(options, subject);
    const pulsed = this.#sleepers.wait(stay, options, subject);
    this.#leave(stay);
    let returning: Promise<Guard> | undefined;
    try {
      ({ returning } = await pulsed);
    } finally {
      stay.permit = await (returning ?? this.#retake());
      if (stay.isOver) stay.permit.release();
      else this.#current = stay;
    }
    if (stay.isOver) throw this.#notHeld('return to');
  }

  pulse(most: number): void {
    this.#holder('pulse');
    for (let sleeper; most > 0 && (sleeper = this.#sleepers.peek());) {
      // One that has left the monitor meanwhile must not use up the pulse.
      if (!sleeper.data.isOver) most--;
      // It joins the queue for the lock now, ahead of whoever asks later.
      this.#sleepers.resolve(sleeper, { returning: this.#retake() });
    }
  }

  #retake(): Promise<Guard> {
    return this.#permits.take(1, undefined, this.#subject);
  }

  #enter(permit: Guard): Guard {
    const stay: Stay = (this.#current = { permit, isOver: false });
    return createGuard(() => {
      stay.isOver = true;
      this.#leave(stay);
    });
  }

  #leave(stay: Stay): void {
    if (this.#current === stay) this.#current = undefined;
    stay.permit.release();
  }

  #holder(action: string): Stay {
    if (!this.#current) throw this.#notHeld(action);
    return this.#current;
  }

  #notHeld(action: string): ConcurrencyError {
    const message = `Cannot ${action} ${this.#subject} without holding it`;
    return new ConcurrencyError('LOCK_NOT_HELD', message);
  }
}

/** A mutex whose holder can step aside until another holder says that something has changed. */
export class Monitor extends BaseLock implements Lock {
  readonly #core: MonitorCore;

  constructor({ name }: NameOptions = {}) {
    const core = new MonitorCore(subjectOf('monitor', name));
    super(core);
    this.#core = core;
  }

  /**
   * Frees the lock until a pulse. Holds it again before it settles, after a timeout or abort too.
   * Only the holder may call it, in a loop that checks its condition.
   * @throws `LOCK_NOT_HELD`
   */
  wait(options?: WaitOptions): Promise<void> {
    return scheduled(`gets a pulse of ${this.#core.describe()}`, this.#core.wait(options));
  }

  /** Wakes the longest waiter. A pulse that finds none is not remembered. @throws `LOCK_NOT_HELD` */
  pulse(): void {
    this.#core.pulse(1);
  }

  /** Wakes every waiter. @throws `LOCK_NOT_HELD` */
  pulseAll(): void {
    this.#core.pulse(Infinity);
  }
}
