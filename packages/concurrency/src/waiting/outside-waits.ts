import { hooks } from '../hooks.js';
import { WaitQueue } from './wait-queue.js';
import { promised, type WaitOptions } from './wait.js';

/** State that another thread or process can change. */
export interface OutsideState {
  /** The same for every handle on it. */
  readonly id: string;
  /** Calls back whenever it may have changed, and keeps the thread alive. The result stops that. */
  watch(onChange: () => void): () => void;
}

/** Gives `undefined` if it must wait longer. */
export type Attempt<T> = () => T | undefined;

export interface Claim<T> {
  readonly attempt: Attempt<T>;
  /** Called the moment that it gives up its place in the queue. */
  readonly leave?: () => void;
}

/** The async waiters of this thread. Each state has one queue and one watch, while any wait. */
const lines = new Map<string, Line>();

class Line {
  readonly waiters = new WaitQueue<unknown, Claim<unknown>>(
    () => this.closeIfEmpty(),
    (claim) => claim.leave?.(),
  );
  readonly #id: string;
  readonly #stopWatching: () => void;

  constructor(state: OutsideState) {
    this.#id = state.id;
    this.#stopWatching = state.watch(() => this.serve());
    lines.set(state.id, this);
  }

  serve(): void {
    for (let waiter; (waiter = this.waiters.peek());) {
      try {
        const outcome = waiter.data.attempt();
        if (outcome === undefined) return;
        this.waiters.resolve(waiter, outcome);
      } catch (error) {
        this.waiters.reject(waiter, error);
      }
    }
    this.closeIfEmpty();
  }

  closeIfEmpty(): void {
    if (!this.waiters.isEmpty || lines.get(this.#id) !== this) return;
    lines.delete(this.#id);
    this.#stopWatching();
  }
}

/** Makes the attempt, unless earlier waiters of this thread have the first claim. */
export function tryInTurn<T>(state: OutsideState, attempt: Attempt<T>): T | undefined {
  serveNow(state);
  return lines.has(state.id) ? undefined : attempt();
}

/** Repeats the attempt after each change, until it succeeds or throws. */
export function waitInTurn<T>(
  state: OutsideState,
  claim: Claim<T>,
  options: WaitOptions | undefined,
  subject: string,
): Promise<T> {
  return promised(() => {
    const outcome = tryInTurn(state, claim.attempt);
    if (outcome !== undefined) return outcome;
    const line = lines.get(state.id) ?? new Line(state);
    const waiting = line.waiters.wait(claim, options, subject) as Promise<T>;
    // The state may have changed before the watch began.
    line.serve();
    return waiting;
  });
}

/** Lets this thread's waiters see a change that it made itself, without waiting for the watch. */
export function serveNow(state: OutsideState): void {
  lines.get(state.id)?.serve();
}

/** For a lock, `serveNow` would starve the other threads; but `explore` needs a fixed order. */
export function serveNowIfExplored(state: OutsideState): void {
  if (hooks.scheduler?.()) serveNow(state);
}
