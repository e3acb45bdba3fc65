import { afterDelay, afterIo, now, type Cancel } from './timers.js';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * A timer of any length that lets pending I/O run before it fires. After this thread has been busy,
 * a plain timer would report a timeout for a program whose exit or output is just waiting to be read.
 */
export class Countdown {
  readonly #lengthMs: number;
  readonly #onEnd: () => void;
  #endsAt = 0;
  #cancelTimer: Cancel | undefined;
  #stopped = false;

  constructor(lengthMs: number, onEnd: () => void) {
    this.#lengthMs = lengthMs;
    this.#onEnd = onEnd;
    this.restart();
  }

  restart(lengthMs = this.#lengthMs): void {
    this.#endsAt = now() + lengthMs;
    if (!this.#cancelTimer && !this.#stopped && lengthMs !== Infinity) this.#arm(lengthMs);
  }

  stop(): void {
    this.#stopped = true;
    this.#cancelTimer?.();
  }

  #arm(leftMs: number): void {
    const delayMs = Math.min(Math.ceil(leftMs), LONGEST_TIMER_MS);
    this.#cancelTimer = afterDelay(delayMs, () => afterIo(() => this.#check()));
  }

  #check(): void {
    if (this.#stopped) return;
    const leftMs = this.#endsAt - now();
    this.#cancelTimer = undefined;
    if (leftMs > 0) this.#arm(leftMs);
    else this.#onEnd();
  }
}
