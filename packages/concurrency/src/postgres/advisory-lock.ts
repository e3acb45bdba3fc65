import { setTimeout as sleep } from 'node:timers/promises';
import { ConcurrencyError } from '../concurrency-error.js';
import { identityOf } from '../locks/identity.js';
import type { Guard } from '../locks/lock.js';
import type { OutsideLock } from '../locks/outside-lock.js';
import { onAbort } from '../waiting/on-abort.js';
import { explainTimeout } from '../waiting/wait.js';
import type { PostgresPool } from './pool.js';
import { Session, type PostgresGuard } from './session.js';

/** Takes a session-level advisory lock. Only numbers are written into its SQL, never the name. */
export class AdvisoryLock implements OutsideLock<PostgresGuard> {
  readonly subject: string;
  readonly #pool: PostgresPool;
  readonly #key: bigint;
  readonly #heartbeatMs: number;

  constructor(pool: PostgresPool, key: bigint, subject: string, heartbeatMs: number) {
    this.subject = subject;
    this.#pool = pool;
    this.#key = key;
    this.#heartbeatMs = heartbeatMs;
  }

  /** The key comes first, as `lockAll` sorts by this, and other processes have other pools. */
  id(): string {
    return `postgres ${this.#key} ${identityOf(this.#pool)}`;
  }

  tryOnce(turn: Guard, signal?: AbortSignal): Promise<PostgresGuard | undefined> {
    return this.#inSession(signal, async (session) => {
      if ((await this.#tryLock(session, signal)) === HELD) {
        return session.guard(this.#key, this.#heartbeatMs, turn);
      }
      session.giveBack();
      return undefined;
    });
  }

  contend(turn: Guard, signal: AbortSignal): Promise<PostgresGuard> {
    return this.#inSession(signal, async (session) => {
      const pid = await this.#tryLock(session, signal);
      try {
        const sql = `${NO_TIMEOUTS}; SELECT pg_advisory_lock('${this.#key}'::bigint)`;
        if (pid !== HELD) await unlessAborted(signal, session.ask(sql));
      } catch (error) {
        // First, as the pool may have no other connection to give.
        session.destroy();
        if (signal.aborted) this.#leaveQueue(pid).catch(ignore);
        throw error;
      }
      return session.guard(this.#key, this.#heartbeatMs, turn);
    });
  }

  /** Gives `HELD`, or else the id of the server process, which a wait needs in order to give up. */
  async #tryLock(session: Session, signal: AbortSignal | undefined): Promise<number> {
    const sql = `SELECT CASE WHEN pg_try_advisory_lock('${this.#key}'::bigint)
      THEN ${HELD} ELSE pg_backend_pid() END::text AS answer`;
    return Number(await unlessAborted(signal, session.ask(sql)));
  }

  async #inSession<T>(
    signal: AbortSignal | undefined,
    action: (session: Session) => Promise<T>,
  ): Promise<T> {
    let connecting: Promise<Session> | undefined;
    let session: Session | undefined;
    try {
      connecting = this.#pool.connect().then((client) => new Session(client, this.subject));
      session = await unlessAborted(signal, connecting);
      return await action(session);
    } catch (cause) {
      if (session) session.destroy();
      else connecting?.then((late) => late.giveBack(), ignore);
      const note = session ? undefined : 'the pool gave no connection';
      if (signal?.aborted) throw explainTimeout(signal.reason, note);
      // A refusal by each address of a host is an AggregateError with no message.
      const { message, code } = cause as NodeJS.ErrnoException;
      const text = `Cannot take ${this.subject}: ${message || code}`;
      throw new ConcurrencyError('LOCK_FAILED', text, { cause });
    }
  }

  /**
   * A server process that waits for a lock does not notice that its client has gone, and would use
   * up a connection until its turn came. If this fails, that is all that happens.
   */
  async #leaveQueue(pid: number): Promise<void> {
    const [high, low] = [this.#key >> 32n, this.#key].map((half) => BigInt.asUintN(32, half));
    const sql = `SELECT pg_cancel_backend(pid) FROM pg_locks WHERE pid = ${pid} AND NOT granted
      AND locktype = 'advisory' AND classid = '${high}' AND objid = '${low}'`;
    // This can overtake the request for the lock, and then finds nothing to cancel yet.
    for (const pauseMs of [50, 1000, 5000, 0]) {
      if ((await this.#pool.query(sql)).rows.length > 0) return;
      await sleep(pauseMs, undefined, { ref: false });
    }
  }
}

const HELD = 0;

/** For this one message only. The caller's own options limit the wait. */
const NO_TIMEOUTS = `SELECT set_config(name, '0', true)
  FROM (VALUES ('statement_timeout'), ('lock_timeout'), ('transaction_timeout')) AS limits (name)
  WHERE current_setting(name, true) IS NOT NULL`;

function ignore(): void {}

function unlessAborted<T>(signal: AbortSignal | undefined, work: Promise<T>): Promise<T> {
  if (!signal) return work;
  return new Promise<T>((resolve, reject) => {
    const stop = onAbort(signal, () => reject(signal.reason as unknown));
    void work.then(resolve, reject).then(stop);
    signal.throwIfAborted();
  });
}
