import { ConcurrencyError } from '../concurrency-error.js';
import { outside } from '../hooks.js';
import type { Guard } from '../locks/lock.js';
import { LONGEST_TIMER_MS } from '../waiting/timer.js';
import type { PostgresClient } from './pool.js';

export interface PostgresGuard extends Disposable, AsyncDisposable {
  /** Aborts with `LOCK_LOST` when the connection is lost. Another machine may then hold the lock. */
  readonly signal: AbortSignal;
  /** Resolves once the server has freed the lock, or the connection is closed. Never rejects. */
  release(): Promise<void>;
}

/** One connection, from leaving the pool until it returns there or is closed. */
export class Session {
  readonly #client: PostgresClient;
  readonly #lost = new AbortController();
  readonly #subject: string;
  #heartbeat: NodeJS.Timeout | undefined;
  #isEnded = false;

  constructor(client: PostgresClient, subject: string) {
    this.#client = client;
    this.#subject = subject;
    // The pool listens only while a client is idle, and an unheard error would end the process.
    client.on('error', this.#lose);
  }

  /** Gives the `answer` column of the last statement's first row. */
  async ask(text: string): Promise<unknown> {
    // A wait for the lock has its caller's limit, not the pool's limit for queries.
    const config = { text, query_timeout: LONGEST_TIMER_MS };
    const results = [await this.#client.query(config)].flat();
    return results.at(-1)?.rows[0]?.answer;
  }

  /** For a connection that holds no lock. */
  giveBack(): void {
    if (!this.#end()) return;
    this.#client.off('error', this.#lose);
    this.#client.release();
  }

  /** For a connection in any doubt: the server frees whatever it held. */
  destroy(): void {
    if (this.#end()) this.#client.release(true);
  }

  /** For a connection that has just got the lock. */
  guard(key: bigint, heartbeatMs: number, turn: Guard): PostgresGuard {
    this.#startHeartbeat(heartbeatMs);
    let released: Promise<void> | undefined;
    const release = (): Promise<void> =>
      (released ??= outside(() => this.#unlock(key).finally(() => turn.release())));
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
      // As text, since the user's pool may parse types in its own way.
      const answer = await this.ask(`SELECT pg_advisory_unlock('${key}'::bigint)::text AS answer`);
      if (answer === 'true') this.giveBack();
      else this.#lose(new Error('the session did not hold it; is a pooler in transaction mode?'));
    } catch (error) {
      this.#lose(error as Error);
    }
  }

  /** A cable that is pulled closes no socket. Only a missing answer shows it. */
  #startHeartbeat(heartbeatMs: number): void {
    if (heartbeatMs === Infinity) return;
    let isAnswered = true;
    const beat = (): void => {
      if (this.#isEnded) return;
      if (!isAnswered)
        return this.#lose(new Error(`no answer from the server in ${heartbeatMs} ms`));
      isAnswered = false;
      this.ask('SELECT 1').then(() => (isAnswered = true), this.#lose);
      arm();
    };
    const arm = (): void => {
      // After a busy spell, timers run before sockets are read, where the answer may be waiting.
      this.#heartbeat = setTimeout(() => setImmediate(beat), heartbeatMs).unref();
    };
    arm();
  }

  readonly #lose = (cause: Error): void => {
    if (this.#isEnded) return;
    this.destroy();
    const message = `Lost ${this.#subject}: ${cause.message}`;
    this.#lost.abort(new ConcurrencyError('LOCK_LOST', message, { cause }));
  };

  #end(): boolean {
    clearTimeout(this.#heartbeat);
    const wasOpen = !this.#isEnded;
    this.#isEnded = true;
    return wasOpen;
  }
}
