import { GRACE_MS } from '../options/host-settings.js';
import { realNow } from '../system/real-time.js';
import { sleep } from './wait.js';

/**
 * How long a client waits for a service, which can ask for more time. The deadline passes only
 * after the time limits of the host and of the supervisor, because those two can report what went
 * wrong.
 */
export class Deadline {
  readonly #startedAt = realNow();
  readonly #signal: AbortSignal | undefined;
  #endsAt: number;

  constructor(ms: number, signal: AbortSignal | undefined) {
    this.#endsAt = this.#startedAt + ms;
    this.#signal = signal;
  }

  get hasPassed(): boolean {
    return realNow() > this.#endsAt + 2 * GRACE_MS;
  }

  /** Moves the deadline to a time as from `Date.now()`, unless it is already later. */
  extendTo(time = 0): void {
    this.#endsAt = Math.max(this.#endsAt, time);
  }

  /** Sleeps between two polls, or until `wake` settles. The interval grows as the wait goes on. */
  waitForNextPoll(wake?: Promise<unknown>): Promise<void> {
    const intervalMs = Math.min(4 + (realNow() - this.#startedAt) / 50, 200);
    return sleep(intervalMs, this.#signal, wake);
  }
}
