import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import { ConcurrencyError } from '../concurrency-error.js';
import { runExternalIo } from '../hooks.js';
import type { Guard } from '../locks/lock.js';
import { MAX_TIMER_MS } from '../waiting/timer.js';
import type { PostgresPoolClient } from './pool.js';

/** Represents a held `PostgresLock`. */
export interface PostgresGuard extends Disposable, AsyncDisposable {
  /** Aborts with `LOCK_LOST` when the connection is lost. Another machine may then hold the lock. */
  readonly signal: AbortSignal;
  /** Resolves once the server has freed the lock, or the connection is closed. Never rejects. */
  release(): Promise<void>;
}

/** One connection, from when it leaves the pool until it is returned or closed. */
export class Session {
  readonly #client: PostgresPoolClient;
  readonly #lost = new AbortController();
  readonly #subject: string;
  #heartbeat: NodeJS.Timeout | undefined;
  #isEnded = false;

  constructor(client: PostgresPoolClient, subject: string) {
    this.#client = client;
    this.#subject = subject;
    // The pool listens for errors only on idle clients, and an unhandled one would end the process.
    client.on('error', this.#markLost);
  }

  /** Runs SQL, and returns the `answer` column of the last statement's first row. */
  async queryAnswer(text: string): Promise<unknown> {
    // Only the caller's options limit a wait for the lock, not the pool's timeout for queries.
    const config = { text, query_timeout: MAX_TIMER_MS };
    const results = [await this.#client.query(config)].flat();
    return results.at(-1)?.rows[0]?.answer;
  }

  /** Returns the connection to the pool. It must not hold a lock. */
  returnToPool(): void {
    if (!this.#end()) return;
    this.#client.off('error', this.#markLost);
    this.#client.release();
  }

  /**
   * Closes a connection whose state is uncertain. The server then releases any lock that it held.
   */
  destroy(): void {
    if (this.#end()) this.#client.release(true);
  }

  /** Starts the heartbeat and returns the guard. Call it once the connection has got the lock. */
  createGuard(key: bigint, heartbeatMs: number, queueGuard: Guard): PostgresGuard {
    this.#startHeartbeat(heartbeatMs);
    let released: Promise<void> | undefined;
    const release = (): Promise<void> =>
      (released ??= runExternalIo(() => this.#unlock(key).finally(() => queueGuard.release())));
    const guard: PostgresGuard = {
      signal: this.#lost.signal,
      release,
      [Symbol.dispose]: () => void guard.release(),
      [Symbol.asyncDispose]: () => guard.release(),
    };
    return guard;
  }

  async #unlock(key: bigint): Promise<void> {
    if (this.#isEnded) return;
    try {
      // The result is cast to text, because the user's pool may have its own type parsers.
      const answer = await this.queryAnswer(
        `SELECT pg_advisory_unlock('${key}'::bigint)::text AS answer`,
      );
      if (answer === 'true') this.returnToPool();
      else
        this.#markLost(new Error('the session did not hold it; is a pooler in transaction mode?'));
    } catch (error) {
      this.#markLost(error as Error);
    }
  }

  /** A network failure does not close the socket. It shows only as a query that gets no answer. */
  #startHeartbeat(heartbeatMs: number): void {
    if (heartbeatMs === Infinity) return;
    let isAnswered = true;
    const beat = (): void => {
      if (this.#isEnded) return;
      if (!isAnswered) {
        this.#markLost(new Error(`no answer from the server in ${heartbeatMs} ms`));
        return;
      }
      isAnswered = false;
      this.queryAnswer('SELECT 1').then(() => (isAnswered = true), this.#markLost);
      scheduleBeat();
    };
    const scheduleBeat = (): void => {
      // After the event loop has been blocked, timers run before sockets are read. `setImmediate`
      // lets an answer that has already arrived be read first.
      this.#heartbeat = setTimeout(() => setImmediate(beat), heartbeatMs).unref();
    };
    scheduleBeat();
  }

  readonly #markLost = (cause: Error): void => {
    if (this.#isEnded) return;
    this.destroy();
    const message = `Lost ${this.#subject}: ${cause.message}`;
    this.#lost.abort(new ConcurrencyError('LOCK_LOST', message, { cause }));
  };

  /** Marks the session as ended. Returns `false` if it had ended already. */
  #end(): boolean {
    clearTimeout(this.#heartbeat);
    const wasOpen = !this.#isEnded;
    this.#isEnded = true;
    return wasOpen;
  }
}
