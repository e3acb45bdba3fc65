import { constants } from 'node:fs';
import { ConcurrencyError } from '../concurrency-error.js';
import { createGuard, runLocked, type Guard, type Lock } from '../lock.js';
import { Mutex } from '../mutex.js';
import { checkWait, watchWait, type WaitOptions } from '../wait.js';
import type { Busy, Held, LockMethod } from './lock-method.js';
import { O_EXLOCK, openLock, UV_FS_O_EXLOCK } from './open-lock.js';
import { followLinks, lockPathOf, toPath } from './paths.js';
import { trySocketLock } from './socket-lock.js';
import { reasonOf } from './system-error.js';

function chooseMethod(): LockMethod {
  const { platform } = process;
  if (platform === 'linux' || platform === 'android') return trySocketLock;
  if (platform === 'win32') return openLock(UV_FS_O_EXLOCK);
  if (/darwin|bsd/.test(platform)) return openLock(O_EXLOCK | constants.O_NONBLOCK);
  throw new Error(`file locks are not supported on ${platform}`);
}

/**
 * Lets one holder at a time, among all processes, work on a file. The file need not exist, but its
 * folder must be writable: the lock is `PATH.lock`. A holder that dies frees the lock at once.
 */
export class FileLock implements Lock {
  readonly #path: string;
  readonly #label: string;
  /** This object's own callers queue here, so only one of them at a time contends on disk. */
  readonly #turns = new Mutex();

  constructor(path: string | URL) {
    this.#path = toPath(path);
    this.#label = String(path);
  }

  run<T>(work: () => T | PromiseLike<T>, options?: WaitOptions): Promise<T> {
    return runLocked(this, work, options);
  }

  /** @throws `WAIT_TIMEOUT`, or `LOCK_FAILED` if the lock cannot be made. */
  async acquire(options: WaitOptions = {}): Promise<Guard> {
    checkWait(options);
    const controller = new AbortController();
    const { signal } = controller;
    let note: string | undefined;
    const subject = `the lock on ${this.#label}`;
    const stopWatching = watchWait(options, subject, (reason) => controller.abort(reason));
    let turn: Guard | undefined;
    try {
      turn = await this.#turns.acquire({ signal });
      for (;;) {
        const outcome = await this.#attempt();
        if ('release' in outcome) {
          if (!options.signal?.aborted) return guardBoth(outcome, turn);
          outcome.release();
          throw options.signal.reason;
        }
        note = outcome.note;
        await outcome.wait(signal);
        signal.throwIfAborted();
      }
    } catch (error) {
      turn?.release();
      const timedOut = error instanceof ConcurrencyError && error.code === 'WAIT_TIMEOUT';
      throw timedOut && note
        ? new ConcurrencyError(error.code, `${error.message}: ${note}`)
        : error;
    } finally {
      stopWatching();
    }
  }

  async tryAcquire(): Promise<Guard | undefined> {
    const outcome = await this.#attempt();
    if ('release' in outcome) return createGuard(outcome.release);
    await outcome.wait(AbortSignal.abort());
    return undefined;
  }

  async #attempt(): Promise<Held | Busy> {
    try {
      return await chooseMethod()(lockPathOf(await followLinks(this.#path)));
    } catch (cause) {
      const message = `Cannot lock ${this.#label}: ${reasonOf(cause)}`;
      throw new ConcurrencyError('LOCK_FAILED', message, { cause });
    }
  }
}

function guardBoth(held: Held, turn: Guard): Guard {
  return createGuard(() => {
    held.release();
    turn.release();
  });
}
