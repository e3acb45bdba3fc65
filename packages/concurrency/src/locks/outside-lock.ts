import { outside } from '../hooks.js';
import { timeoutError, withDeadline, type WaitOptions } from '../waiting/wait.js';
import type { LockCore } from './base-lock.js';
import type { Guard } from './lock.js';
import { Turns } from './turns.js';

/** A lock that is kept outside this process. The guard that it gives must release `turn` too. */
export interface OutsideLock<G extends Guard> {
  id(): string;
  readonly subject: string;
  /** Rejects soon after the signal aborts. */
  contend(turn: Guard, signal: AbortSignal): Promise<G>;
  tryOnce(turn: Guard, signal?: AbortSignal): Promise<G | undefined>;
}

/** This thread's callers queue here, in order, so only one at a time uses a socket for each lock. */
const turns = new Turns<string>();

export function outsideCore<G extends Guard>(lock: OutsideLock<G>): LockCore<G> {
  const { subject } = lock;

  async function inTurn<R>(turn: Guard, attempt: () => Promise<R>): Promise<R> {
    let guard: R | undefined;
    try {
      return (guard = await outside(attempt));
    } finally {
      if (!guard) turn.release();
    }
  }

  async function tryTake(options?: WaitOptions): Promise<G | undefined> {
    const turn = turns.tryTake(lock.id());
    return turn && inTurn(turn, () => lock.tryOnce(turn, options?.signal));
  }

  async function contend(signal: AbortSignal): Promise<G> {
    const id = lock.id();
    const turn = turns.tryTake(id) ?? (await turns.take(id, { signal }, subject));
    return inTurn(turn, () => lock.contend(turn, signal));
  }

  async function take(options: WaitOptions | undefined): Promise<G> {
    const guard = await (options?.timeoutMs === 0
      ? tryTake(options)
      : withDeadline(options, subject, contend));
    if (options?.signal?.aborted) {
      guard?.release();
      throw options.signal.reason;
    }
    if (!guard) throw timeoutError(0, subject);
    return guard;
  }

  return { id: () => lock.id(), describe: () => subject, take, tryTake };
}
