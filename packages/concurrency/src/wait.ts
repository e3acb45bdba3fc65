import { ConcurrencyError } from './concurrency-error.js';

export interface WaitOptions {
  /** Ends the wait, which rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Ends the wait with `WAIT_TIMEOUT`. Default: no limit. 0 succeeds only if no wait is needed. */
  readonly timeoutMs?: number | undefined;
}

/** `setTimeout` fires at once when given more. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function checkWait({ signal, timeoutMs }: WaitOptions): void {
  if (timeoutMs !== undefined && !(typeof timeoutMs === 'number' && timeoutMs >= 0)) {
    throw new RangeError(`timeoutMs must be a number, zero or more; got ${String(timeoutMs)}`);
  }
  signal?.throwIfAborted();
}

/** Calls `giveUp` once, on an abort or a timeout. The result stops the watch. */
export function watchWait(
  { signal, timeoutMs = Infinity }: WaitOptions,
  subject: string,
  giveUp: (reason: unknown) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function stop(): void {
    clearTimeout(timer);
    signal?.removeEventListener('abort', onAbort);
  }
  function onAbort(): void {
    stop();
    giveUp(signal!.reason);
  }
  function onTimeout(): void {
    stop();
    giveUp(
      new ConcurrencyError(
        'WAIT_TIMEOUT',
        `Gave up after ${timeoutMs} ms of waiting for ${subject}`,
      ),
    );
  }
  function arm(leftMs: number): void {
    const next = leftMs > LONGEST_TIMER_MS ? () => arm(leftMs - LONGEST_TIMER_MS) : onTimeout;
    timer = setTimeout(next, Math.min(leftMs, LONGEST_TIMER_MS));
  }
  if (timeoutMs !== Infinity) arm(timeoutMs);
  signal?.addEventListener('abort', onAbort);
  return stop;
}
