import { constants } from 'node:fs';
import { ConcurrencyError } from '../concurrency-error.js';
import { BaseLock } from '../locks/base-lock.js';
import { OnceGuard, type Guard, type Lock } from '../locks/lock.js';
import { outsideCore, type OutsideLock } from '../locks/outside-lock.js';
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
 * Its methods throw `LOCK_FAILED` if the lock cannot be made.
 */
export class FileLock extends BaseLock implements Lock {
  constructor(path: string | URL) {
    const lock = new LockOnDisk(path);
    super({ ...outsideCore(lock), resolveId: () => lock.resolveId() });
  }
}

class LockOnDisk implements OutsideLock<Guard> {
  readonly id: string;
  readonly subject: string;
  readonly #path: string;
  readonly #label: string;

  constructor(path: string | URL) {
    this.#path = toPath(path);
    this.#label = String(path);
    this.id = `file ${this.#path}`;
    this.subject = `the lock on ${this.#label}`;
  }

  resolveId(): Promise<string> {
    return this.#withRealPath((file) => Promise.resolve(`file ${file}`));
  }

  async contend(turn: Guard, signal: AbortSignal): Promise<Guard> {
    for (;;) {
      const outcome = await this.#attempt();
      if ('release' in outcome) return guardBoth(outcome, turn);
      await outcome.wait(signal);
      const reason: unknown = signal.reason;
      if (outcome.note && reason instanceof ConcurrencyError && reason.code === 'WAIT_TIMEOUT') {
        throw new ConcurrencyError(reason.code, `${reason.message}: ${outcome.note}`);
      }
      signal.throwIfAborted();
    }
  }

  async tryOnce(turn: Guard): Promise<Guard | undefined> {
    const outcome = await this.#attempt();
    if ('release' in outcome) return guardBoth(outcome, turn);
    await outcome.wait(AbortSignal.abort());
    return undefined;
  }

  #attempt(): Promise<Held | Busy> {
    return this.#withRealPath((file) => chooseMethod()(lockPathOf(file)));
  }

  async #withRealPath<T>(action: (file: string) => Promise<T>): Promise<T> {
    try {
      return await action(await followLinks(this.#path));
    } catch (cause) {
      const message = `Cannot lock ${this.#label}: ${reasonOf(cause)}`;
      throw new ConcurrencyError('LOCK_FAILED', message, { cause });
    }
  }
}

function guardBoth(held: Held, turn: Guard): Guard {
  return new OnceGuard(() => {
    held.release();
    turn.release();
  });
}
