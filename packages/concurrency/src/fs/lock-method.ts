import { setTimeout as sleep } from 'node:timers/promises';

export interface Held {
  readonly release: () => void;
}

export interface Busy {
  /** Says who holds the lock, where that helps. */
  readonly note?: string;
  /** Resolves when another try is worthwhile, or on an abort. Must be called, to free resources. */
  readonly wait: (signal: AbortSignal) => Promise<void>;
}

/** One platform's way to try a lock once. The kernel, never a clock, says that a holder is dead. */
export type LockMethod = (lockPath: string, hasWaited: boolean) => Promise<Held | Busy>;

export function pause(ms: number): Busy['wait'] {
  return (signal) => sleep(ms, undefined, { signal }).catch(() => undefined);
}
