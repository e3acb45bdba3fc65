import { clearTimeout as clearRealTimeout, setTimeout as setRealTimeout } from 'node:timers';
import { ServiceError } from '../service-error.js';
import type { WaitOptions } from '../types/service.js';

/** Runs `work` with one signal that combines the caller's `signal` and `timeoutMs`. */
export async function withLimits<T>(
  what: string,
  { signal, timeoutMs }: WaitOptions,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const onAbort = (): void => controller.abort(signal!.reason);
  const onTimeout = (): void =>
    controller.abort(
      new ServiceError('SERVICE_TIMEOUT', `Could not ${what} within ${timeoutMs! / 1000} s.`),
    );
  const timer = timeoutMs === undefined ? undefined : setTimeout(onTimeout, timeoutMs);
  signal?.addEventListener('abort', onAbort);
  try {
    return await work(controller.signal);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', onAbort);
  }
}

/**
 * Waits for `ms` of real time, or until `wake` settles. If `signal` aborts, it throws the signal's
 * reason.
 */
export async function sleep(
  ms: number,
  signal?: AbortSignal,
  wake?: Promise<unknown>,
): Promise<void> {
  signal?.throwIfAborted();
  let finish!: () => void;
  const finished = new Promise<void>((resolve) => {
    finish = resolve;
  });
  const timer = setRealTimeout(finish, ms);
  signal?.addEventListener('abort', finish);
  wake?.then(finish, finish);
  await finished;
  clearRealTimeout(timer);
  signal?.removeEventListener('abort', finish);
  signal?.throwIfAborted();
}
