// The SQL of the lock. Only numbers are written into it, never a name. Every result is cast to
// text, because the user's pool may have its own type parsers. What a plain lock needs to know comes
// from the last statement of a query, which is all that some adapters of other drivers return.
import { keyOf } from './key.js';

/** Whether the lock belongs to a session, or to a transaction that stays open while it is held. */
export type Scope = 'session' | 'transaction';

/**
 * The longest that a statement waits in the server's queue. It holds a snapshot meanwhile, and
 * `CREATE INDEX CONCURRENTLY` waits for the end of each transaction that it finds with one. This is
 * well below the default `deadlock_timeout`, so the server takes neither wait for a deadlock.
 */
const MAX_ROUND_MS = 250;

/** With equal rounds, holds of a regular length could leave the same waiter last every time. */
const ROUND_JITTER_MS = 100;

/**
 * Starts a transaction that keeps no snapshot between statements, whatever the default isolation
 * level is, and that the server's timeouts do not end.
 */
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL statement_timeout = 0;
  SET LOCAL lock_timeout = 0;
  SET LOCAL idle_in_transaction_session_timeout = 0;
  SELECT set_config('transaction_timeout', '0', true)
    WHERE current_setting('transaction_timeout', true) IS NOT NULL`;

/**
 * Answers with the transaction's id. A crash could make the server use an id again, unless its
 * commit was flushed, and a commit is only flushed if the transaction wrote something to the log.
 */
const DRAW_TOKEN = `SELECT set_config('synchronous_commit', 'on', true)
    WHERE current_setting('synchronous_commit') = 'off';
  SELECT txid_current()::text AS answer, pg_logical_emit_message(true, 'keelkit', '')::text`;

/**
 * Fails outside a transaction. Unlike a `SELECT`, it takes no snapshot, which would make an index
 * build that noticed it wait until the lock is released.
 */
const CHECK_TRANSACTION = 'SAVEPOINT heartbeat; RELEASE heartbeat';

/** Has no effect on a transaction of the holder's work, and succeeds even in one that has failed. */
export const PING = '-- heartbeat';

/** Answers `true` in a transaction that an earlier query began, and fails in one that has failed. */
export const IS_IN_TRANSACTION = 'SELECT (now() <> statement_timestamp())::text AS answer';

const IN_THIS_DATABASE = `database = (SELECT oid FROM pg_database WHERE datname = current_database())`;

function existsLock(key: bigint, condition: string): string {
  const [high, low] = [key >> 32n, key].map((half) => BigInt.asUintN(32, half));
  return `EXISTS (SELECT FROM pg_locks WHERE locktype = 'advisory'
    AND classid = '${high}' AND objid = '${low}' AND objsubid = 1 AND ${condition})`;
}

/** Cancels a wait, if the server process is still in the transaction that `beginRound` described. */
export function cancelWait(pid: number, startedAt: number): string {
  return `SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE pid = ${pid}
    AND (extract(epoch FROM xact_start) * 1e6)::bigint = ${startedAt} AND wait_event = 'advisory'`;
}

/** The statements for one side of one lock. */
export class Statements {
  readonly scope: Scope;
  readonly #key: bigint;
  /**
   * A writer leaves the server's queue after each round, which would let waiting readers in. So a
   * writer that waits for readers holds this second key, and new readers wait while anyone does.
   */
  readonly #intentKey: bigint;
  readonly #isShared: boolean;

  constructor(key: bigint, scope: Scope, isShared: boolean) {
    this.scope = scope;
    this.#key = key;
    this.#intentKey = keyOf(`keelkit: a writer waits for ${key}`);
    this.#isShared = isShared;
  }

  /** Takes the lock if it is free. In transaction scope, it leaves a transaction open. */
  tryLock(): string {
    const select = `SELECT ${this.#attempt()}`;
    return this.scope === 'session' ? select : `${BEGIN}; ${select}`;
  }

  /** Like `tryLock`, but it always leaves a transaction open, and adds what a waiter must know. */
  beginRound(): string {
    const readers = existsLock(this.#key, `granted AND mode = 'ShareLock' AND ${IN_THIS_DATABASE}`);
    return `${BEGIN}; SELECT ${this.#attempt()},
      (extract(epoch FROM now()) * 1e6)::bigint::text AS started_at,
      ${this.#isShared ? 'false' : readers}::text AS has_readers,
      EXISTS (SELECT FROM pg_language
        WHERE lanname = 'plpgsql' AND has_language_privilege(oid, 'USAGE'))::text AS has_plpgsql`;
  }

  /**
   * Waits in the server's queue for one round, and answers `held` or `busy`. The block keeps the
   * timeout out of the server's log. It waits for a transaction-level lock in either scope, because
   * a session-level one stays held if it is granted just as the wait times out.
   */
  waitInQueue(): string {
    const roundMs = MAX_ROUND_MS - Math.floor(Math.random() * ROUND_JITTER_MS);
    return `SET LOCAL lock_timeout = ${roundMs};
      DO $$ BEGIN PERFORM ${this.#call('advisory_xact_lock')};
        EXCEPTION WHEN lock_not_available OR deadlock_detected THEN NULL; END $$;
      SELECT CASE WHEN ${this.#try()} THEN 'held' ELSE 'busy' END AS answer`;
  }

  declareIntent(): string {
    return `SELECT pg_advisory_lock_shared('${this.#intentKey}'::bigint)`;
  }

  withdrawIntent(): string {
    return `SELECT pg_advisory_unlock_shared('${this.#intentKey}'::bigint)`;
  }

  /**
   * Commits, and keeps the lock. In transaction scope, a session-level lock carries it over to a new
   * transaction. That is safe behind a pooler, which sees one query that ends inside a transaction.
   */
  commitAndKeep(): string {
    if (this.scope === 'session') return 'COMMIT';
    return `SELECT ${this.#call('advisory_lock')}; COMMIT; ${BEGIN};
      SELECT ${this.#call('advisory_xact_lock')}; SELECT ${this.#call('advisory_unlock')}`;
  }

  /** Answers with a fencing token. The lock must be held. */
  drawToken(): string {
    const draw = `${DRAW_TOKEN}; ${this.commitAndKeep()}`;
    return this.scope === 'session' ? `${BEGIN}; ${draw}` : draw;
  }

  /** Fails or answers `false`, unless the server process `pid` is this one and holds the lock. */
  check(pid: number): string {
    if (this.scope === 'transaction') return CHECK_TRANSACTION;
    return `SELECT (pg_backend_pid() = ${pid} AND ${this.#isHeldHere()})::text AS answer`;
  }

  /** Fails or answers `false` if the lock was not held. It never frees another process's lock. */
  unlock(pid: number): string {
    if (this.scope === 'transaction') return `${CHECK_TRANSACTION}; COMMIT`;
    return `SELECT CASE WHEN pg_backend_pid() = ${pid}
      THEN ${this.#call('advisory_unlock')} ELSE false END::text AS answer`;
  }

  /** Answers `true` if the read lock is held here, and no writer waits for it. */
  admitsReader(): string {
    const queued = existsLock(
      this.#key,
      `NOT granted AND mode = 'ExclusiveLock' AND ${IN_THIS_DATABASE}`,
    );
    const select = `SELECT (${this.#isHeldHere()}
      AND NOT ${queued} AND NOT ${this.#hasIntent()})::text AS answer`;
    // An index build may have noticed this statement's snapshot, so its transaction has to end.
    return this.scope === 'session' ? select : `${select}; ${this.commitAndKeep()}`;
  }

  /** The server grants a lock again to a session that has it, so that case is looked for first. */
  #attempt(): string {
    return `pg_backend_pid()::text AS pid, CASE
      WHEN pg_is_in_recovery() THEN 'standby'
      WHEN ${this.#isHeldHere()} THEN 'duplicate'
      ${this.#isShared ? `WHEN ${this.#hasIntent()} THEN 'deferred'` : ''}
      WHEN ${this.#try()} THEN 'held' ELSE 'busy' END AS answer`;
  }

  #isHeldHere(): string {
    return existsLock(this.#key, 'pid = pg_backend_pid()');
  }

  /**
   * An idle session has the key only if a pooler kept that session after the writer died, and then
   * it does not count. A live writer is in a transaction, except for a moment inside the query that
   * begins its next round. The session's state covers that moment, for a role that may see it.
   */
  #hasIntent(): string {
    const isLive = `(virtualtransaction NOT LIKE '%/0' OR
      (SELECT state FROM pg_stat_get_activity(pg_locks.pid)) IN ('active', 'idle in transaction'))`;
    return existsLock(this.#intentKey, `${isLive} AND ${IN_THIS_DATABASE}`);
  }

  #try(): string {
    return this.#call(this.scope === 'session' ? 'try_advisory_lock' : 'try_advisory_xact_lock');
  }

  #call(name: string): string {
    return `pg_${name}${this.#isShared ? '_shared' : ''}('${this.#key}'::bigint)`;
  }
}
