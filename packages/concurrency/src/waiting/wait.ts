import { checkDuration, show } from '../arguments.js';
import { ConcurrencyError } from '../concurrency-error.js';
import { hooks } from '../hooks.js';
import { onAbort } from './on-abort.js';
import { setTimer } from './timer.js';

export interface WaitOptions {
  /** Ends the wait, which rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Ends the wait with `WAIT_TIMEOUT`. Default: no limit. 0 succeeds only if no wait is needed. */
  readonly timeoutMs?: number | undefined;
}

export function checkWait(options: WaitOptions | undefined): void {
  if (options === undefined) return;
  // Either slip would otherwise wait without a limit.
  if (typeof options !== 'object' || options === null || 'aborted' in options) {
    throw new TypeError(`Expected options such as { signal, timeoutMs }; got ${show(options)}`);
  }
  const { signal, timeoutMs } = options;
  if (timeoutMs !== undefined) checkDuration(timeoutMs, 'timeoutMs');
  if (signal && typeof signal.throwIfAborted !== 'function') {
    throw new TypeError(`signal must be an AbortSignal; got ${show(signal)}`);
  }
  signal?.throwIfAborted();
}

export function timeoutError(timeoutMs: number, subject: string): ConcurrencyError {
  const message = `Gave up after ${timeoutMs} ms of waiting for ${subject}`;
  return new ConcurrencyError('WAIT_TIMEOUT', message);
}

/** Adds what held a wait up to its timeout. Any other reason passes unchanged. */
export function explainTimeout(reason: unknown, note: string | undefined): unknown {
  const isTimeout = reason instanceof ConcurrencyError && reason.code === 'WAIT_TIMEOUT';
  if (!isTimeout || note === undefined) return reason;
  return new ConcurrencyError(reason.code, `${reason.message}: ${note}`);
}

/** For the moment when a wait turns out to be needed. */
export function checkMayWait(options: WaitOptions | undefined, subject: string): void {
  if (options?.timeoutMs === 0) throw timeoutError(0, subject);
}

/** Calls `giveUp` once, on an abort or a timeout. The result stops the watch. */
export function watchWait(
  { signal, timeoutMs = Infinity }: WaitOptions = {},
  subject: string,
  giveUp: (reason: unknown) => void,
): () => void {
  function stop(): void {
    stopTimer?.();
    stopListening?.();
    withdraw?.();
  }
  function end(reason: unknown): void {
    stop();
    giveUp(reason);
  }
  const scheduler = hooks.scheduler?.();
  let stopTimer: (() => void) | undefined;
  if (timeoutMs !== Infinity) {
    const fire = (): void => end(timeoutError(timeoutMs, subject));
    stopTimer = scheduler?.setTimer(subject, timeoutMs, fire) ?? setTimer(timeoutMs, fire);
  }
  const stopListening = signal && onAbort(signal, () => end(signal.reason));
  const withdraw = scheduler?.atEnd(end);
  return stop;
}

/** Runs several waits under one limit: the signal that they get aborts on a timeout too. */
export async function withDeadline<T>(
  options: WaitOptions | undefined,
  subject: string,
  waits: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const stop = watchWait(options, subject, (reason) => controller.abort(reason));
  try {
    return await waits(controller.signal);
  } finally {
    stop();
  }
}

/** Turns what `start` throws into a rejection, without the extra turns of an async function. */
export function promised<T>(start: () => T | PromiseLike<T>): Promise<T> {
  try {
    return Promise.resolve(start());
  } catch (error) {
    return Promise.reject(error);
  }
}
