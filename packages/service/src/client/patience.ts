import { GRACE_MS } from '../host/settings.js';
import { ServiceError } from '../service-error.js';
import type { WaitOptions } from './types.js';

/** The caller's own limits on one call, as one signal. */
export async function withinLimits<T>(
  what: string,
  { signal, timeoutMs }: WaitOptions,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const relay = (): void => controller.abort(signal!.reason);
  const giveUp = (): void =>
    controller.abort(
      new ServiceError('SERVICE_TIMEOUT', `Could not ${what} within ${timeoutMs! / 1000} s.`),
    );
  const timer = timeoutMs === undefined ? undefined : setTimeout(giveUp, timeoutMs);
  signal?.addEventListener('abort', relay);
  try {
    return await work(controller.signal);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', relay);
  }
}

/** Ends early if `wake` settles. Throws the signal's reason. */
export async function pause(
  ms: number,
  signal?: AbortSignal,
  wake?: Promise<unknown>,
): Promise<void> {
  signal?.throwIfAborted();
  let finish!: () => void;
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const timer = setTimeout(finish, ms);
  signal?.addEventListener('abort', finish);
  wake?.then(finish, finish);
  await finished;
  clearTimeout(timer);
  signal?.removeEventListener('abort', finish);
  signal?.throwIfAborted();
}

/**
 * How long to wait for a service that can ask for more time. It runs out only after the service's and
 * the supervisor's limits have, so that they get to say what went wrong.
 */
export class Patience {
  readonly #began = Date.now();
  readonly #signal: AbortSignal | undefined;
  #deadline: number;

  constructor(ms: number, signal: AbortSignal | undefined) {
    this.#deadline = this.#began + ms;
    this.#signal = signal;
  }

  get isOver(): boolean {
    return Date.now() > this.#deadline + 2 * GRACE_MS;
  }

  extendTo(deadline = 0): void {
    this.#deadline = Math.max(this.#deadline, deadline);
  }

  /** Before the next look. Looks grow rarer as the wait grows longer. */
  pause(wake?: Promise<unknown>): Promise<void> {
    return pause(Math.min(4 + (Date.now() - this.#began) / 50, 200), this.#signal, wake);
  }
}
