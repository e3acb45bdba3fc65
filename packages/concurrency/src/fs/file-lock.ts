import { constants } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { ConcurrencyError } from '../concurrency-error.js';
import { BaseLock } from '../locks/base-lock.js';
import { createGuard, type Guard, type Lock } from '../locks/lock.js';
import { outsideCore, type OutsideLock } from '../locks/outside-lock.js';
import { explainTimeout } from '../waiting/wait.js';
import { pause, type Busy, type Held, type LockMethod } from './lock-method.js';
import { O_EXLOCK, openLock, UV_FS_O_EXLOCK } from './open-lock.js';
import { followLinks, identityOfPath, lockPathOf, toPath } from './paths.js';
import { trySocketLock } from './socket-lock.js';
import { reasonOf } from './system-error.js';

const LONGEST_SPACING_MS = 64;
const ATTEMPTS_PER_TURN = 16;

let attempts = 0;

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
    super(outsideCore(new LockOnDisk(path)));
  }
}

class LockOnDisk implements OutsideLock<Guard> {
  readonly subject: string;
  readonly #path: string;
  readonly #label: string;

  constructor(path: string | URL) {
    this.#path = toPath(path);
    this.#label = String(path);
    this.subject = `the lock on ${this.#label}`;
  }

  id(): string {
    return `file ${identityOfPath(this.#path)}`;
  }

  async contend(turn: Guard, signal: AbortSignal): Promise<Guard> {
    for (let losses = 0; ; losses++) {
      const outcome = await this.#attempt(losses > 0);
      if ('release' in outcome) return guardBoth(outcome, turn);
      // A release wakes every waiter. Spacing their tries leaves the CPU to the holder when holds are
      // short, and costs nothing when they are long.
      const spacingMs = Math.min(2 * 8 ** losses, LONGEST_SPACING_MS) * (1 - Math.random() / 2);
      await Promise.all([outcome.wait(signal), pause(spacingMs)(signal)]);
      if (signal.aborted) throw explainTimeout(signal.reason, outcome.note);
    }
  }

  async tryOnce(turn: Guard): Promise<Guard | undefined> {
    const outcome = await this.#attempt(false);
    if ('release' in outcome) return guardBoth(outcome, turn);
    await outcome.wait(AbortSignal.abort());
    return undefined;
  }

  async #attempt(hasWaited: boolean): Promise<Held | Busy> {
    // An attempt may need no async I/O, and a loop of them must not starve timers and sockets.
    if (++attempts % ATTEMPTS_PER_TURN === 0) await nextTurn();
    try {
      return await chooseMethod()(lockPathOf(followLinks(this.#path)), hasWaited);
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
