// Where the testing entry plugs in. While it is not in use, each hook costs one comparison.
import type { Guard } from './locks/lock.js';
import type { WaitOptions } from './waiting/wait.js';

/** One run of a scenario under `explore`. */
export interface Scheduler {
  /** Holds back an operation's outcome until its task is chosen. */
  point<T>(label: string, outcome: Promise<T>): Promise<T>;
  /** Real I/O, during which no other task takes a step. */
  outside<T>(start: () => Promise<T>): Promise<T>;
  /** A timer on the run's own clock. The result clears it. */
  setTimer(label: string, ms: number, fire: () => void): () => void;
  /** Undoes something if the run ends first. The result withdraws it. */
  atEnd(cleanUp: (reason: Error) => void): () => void;
  /** Errors that a task group holds; any that are left at the end fail the run. */
  readonly unreported: Set<() => Error>;
}

/** What the deadlock detector knows of a lock, or of a lazy value that is loading. */
export interface Resource {
  /** The same for every handle on one lock. */
  id(): string;
  /** Names it in a message: "a mutex". */
  describe(): string;
  /** Only a semaphore has one. */
  readonly capacity?: number;
  readonly isLazy?: boolean;
}

export interface Detector {
  /** Throws if the current task may deadlock by waiting for the resource. */
  check(resource: Resource, weight: number, options: WaitOptions | undefined): void;
  /** Makes the task that awaits the result a holder. */
  track<G extends Guard | undefined>(
    resource: Resource,
    weight: number,
    taking: Promise<G>,
  ): Promise<G>;
  /** Makes the code that is running a holder. */
  trackNow(resource: Resource, guard: Guard): void;
  /** Passes the holds of several tracked guards on to the task that awaits the result. */
  trackAll<G extends { readonly guards: readonly Guard[] }>(taking: Promise<G>): Promise<G>;
  /** Runs a lazy value's factory as the holder of that value. */
  load<T>(resource: Resource, factory: () => Promise<T>): Promise<T>;
  /** Starts work that the current task does not wait for. */
  detach<T>(start: () => T): T;
}

export const hooks: {
  scheduler: (() => Scheduler | undefined) | undefined;
  detector: Detector | undefined;
} = { scheduler: undefined, detector: undefined };

export function scheduled<T>(label: string, outcome: Promise<T>): Promise<T> {
  return hooks.scheduler?.()?.point(label, outcome) ?? outcome;
}

export function outside<T>(start: () => Promise<T>): Promise<T> {
  return hooks.scheduler?.()?.outside(start) ?? start();
}

export function detached<T>(start: () => T): T {
  return hooks.detector ? hooks.detector.detach(start) : start();
}
