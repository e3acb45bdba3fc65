import { createHash } from 'node:crypto';
import { checkInteger, show } from '../arguments.js';
import { BaseLock } from '../locks/base-lock.js';
import type { Lock } from '../locks/lock.js';
import { outsideCore } from '../locks/outside-lock.js';
import { isAbortedBy, type TaskContext } from '../tasks/cancellation.js';
import { LONGEST_TIMER_MS } from '../waiting/timer.js';
import type { WaitOptions } from '../waiting/wait.js';
import { AdvisoryLock } from './advisory-lock.js';
import type { PostgresPool } from './pool.js';
import type { PostgresGuard } from './session.js';

export interface PostgresLockOptions {
  /**
   * How often a holder checks its connection. The lock counts as lost if an answer takes this long.
   * Default 10,000; `Infinity` for never.
   */
  readonly heartbeatMs?: number | undefined;
}

/**
 * Lets one holder in at a time, among all machines that use one database. A holder or a waiter
 * keeps one of the pool's connections. `run` gives its work the guard's `signal`, and throws
 * `LOCK_LOST` if the lock did not last. All methods throw `LOCK_FAILED` without a connection.
 */
export class PostgresLock
  extends BaseLock<PostgresGuard, WaitOptions, [context: TaskContext]>
  implements Lock<PostgresGuard>
{
  /** @param name A text, or the advisory lock's own 64-bit key. */
  constructor(
    pool: PostgresPool,
    name: string | bigint,
    { heartbeatMs = 10_000 }: PostgresLockOptions = {},
  ) {
    // A pg.Client connects too, but it is one session, in which the lock would keep nobody out.
    if (typeof pool?.connect !== 'function' || 'escapeLiteral' in pool) {
      throw new TypeError('PostgresLock takes a pg.Pool, not a client or a connection string');
    }
    if (heartbeatMs !== Infinity) checkInteger(heartbeatMs, 'heartbeatMs', 1, LONGEST_TIMER_MS);
    const subject = `the PostgreSQL lock ${show(name)}`;
    super({ ...outsideCore(new AdvisoryLock(pool, keyOf(name), subject, heartbeatMs)), use });
  }
}

async function use<T>(
  guard: PostgresGuard,
  work: (...args: never[]) => T | PromiseLike<T>,
): Promise<T> {
  const { signal } = guard;
  let result: T;
  try {
    result = await (work as (context: TaskContext) => T | PromiseLike<T>)({ signal });
  } catch (error) {
    throw isAbortedBy(signal, error) ? signal.reason : error;
  } finally {
    await guard.release();
  }
  // The release is the proof that the lock was held to the end.
  signal.throwIfAborted();
  return result;
}

/** Every version must give the same key, or old and new programs would not keep each other out. */
function keyOf(name: string | bigint): bigint {
  if (typeof name === 'string' && name !== '') {
    return createHash('sha256').update(name).digest().readBigInt64BE();
  }
  if (typeof name === 'bigint' && BigInt.asIntN(64, name) === name) return name;
  throw new TypeError(`A lock's name must be a text or a 64-bit bigint; got ${show(name)}`);
}
