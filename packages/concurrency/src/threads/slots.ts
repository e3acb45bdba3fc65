// A shared lock is a row of slots, each free or marked with its holder's thread. One atomic write
// both takes a slot and says who has it, so a thread that is stopped at any instruction leaves an
// exact record of what it held.
import { isMainThread, threadId } from 'node:worker_threads';
import { ConcurrencyError } from '../concurrency-error.js';
import type { LockCore } from '../locks/base-lock.js';
import { createGuard, type Guard } from '../locks/lock.js';
import { serveNowIfExplored, tryInTurn, waitInTurn } from '../waiting/outside-waits.js';
import type { WaitOptions } from '../waiting/wait.js';
import { noteHeld, noteWanted } from './holdings.js';
import type { SharedBlock } from './shared-block.js';

/** Otherwise a slot holds its thread's id plus one; negated, if that thread has ended. */
const FREE = 0;

export function abandonSlots(block: SharedBlock, deadThreadId: number): void {
  const slots = block.words();
  const owner = deadThreadId + 1;
  for (let i = 0; i < slots.length; i++) Atomics.compareExchange(slots, i, owner, -owner);
  // Also if it held none: it may have ended between freeing a slot and saying so.
  block.announce();
}

export class Slots implements LockCore {
  readonly capacity?: number;
  readonly #block: SharedBlock;
  readonly #slots: Int32Array;
  readonly #subject: string;

  constructor(block: SharedBlock, kind: 'mutex' | 'semaphore') {
    this.#block = block;
    this.#slots = block.words();
    this.#subject = `a shared ${kind}`;
    if (kind === 'semaphore') this.capacity = this.#slots.length;
  }

  id(): string {
    return this.#block.id;
  }

  describe(): string {
    return this.#subject;
  }

  take(options: WaitOptions | undefined): Promise<Guard> {
    return waitInTurn(this.#block, this, options, this.#subject);
  }

  tryTake(): Guard | undefined {
    return tryInTurn(this.#block, this.attempt);
  }

  takeSync(options: WaitOptions | undefined): Guard {
    const attempt = (): Guard | undefined => {
      const guard = this.attempt();
      if (guard || !this.#isAllMine()) return guard;
      const message = `This thread holds ${this.#subject}, so blocking for it would never end`;
      throw new ConcurrencyError('LOCK_REENTERED', message);
    };
    return this.#block.block(attempt, options, this.#subject);
  }

  readonly attempt = (): Guard | undefined => {
    const abandoned = this.#abandoned();
    if (abandoned.length > 0) {
      const message =
        `Thread ${-abandoned[0]!.mark - 1} ended while it held ${this.#subject}. ` +
        'What it guards may be half changed: call tryRecover() to repair it';
      throw new ConcurrencyError('LOCK_ABANDONED', message);
    }
    for (let index = 0; index < this.#slots.length; index++) {
      if (this.#claim(index, FREE)) return this.#guard([index]);
    }
    return undefined;
  };

  tryRecover(): Guard | undefined {
    const taken = this.#abandoned().filter(({ index, mark }) => this.#claim(index, mark));
    return taken.length > 0 ? this.#guard(taken.map(({ index }) => index)) : undefined;
  }

  #abandoned(): { index: number; mark: number }[] {
    const found = [];
    for (let index = 0; index < this.#slots.length; index++) {
      const mark = Atomics.load(this.#slots, index);
      if (mark < 0) found.push({ index, mark });
    }
    return found;
  }

  #isAllMine(): boolean {
    return this.#slots.every((mark) => mark === threadId + 1);
  }

  #claim(index: number, expected: number): boolean {
    if (Atomics.load(this.#slots, index) !== expected) return false;
    if (!isMainThread) noteWanted(this.#block);
    return Atomics.compareExchange(this.#slots, index, expected, threadId + 1) === expected;
  }

  #guard(indexes: readonly number[]): Guard {
    const forget = isMainThread ? undefined : noteHeld(() => abandonSlots(this.#block, threadId));
    return createGuard(() => {
      // A slot that was given up for abandoned is no longer this guard's to free.
      for (const index of indexes) Atomics.compareExchange(this.#slots, index, threadId + 1, FREE);
      forget?.();
      this.#block.announce();
      serveNowIfExplored(this.#block);
    });
  }
}
